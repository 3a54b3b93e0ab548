package dev.telar.parallel.model;

import dev.telar.model.BadInputException;
import dev.telar.model.Flaw;
import dev.telar.model.Flaws;
import dev.telar.model.Problem;
import dev.telar.model.Reading;
import dev.telar.model.Timeline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Jobs to be planned on parallel machines. Make one with {@link #builder}, or read one from a file. */
public final class ParallelProblem implements Problem {

    public static final String TYPE = "parallel";

    private final @Nullable String name;
    private final Timeline timeline;
    private final Objective objective;
    private final boolean setupBeforeRelease;
    private final Setup.Combination combineSetups;
    private final @Nullable Reading reading;
    private final List<Job> jobs;
    private final List<Machine> machines;
    private final List<Product> products;
    private final List<Efficiency> efficiencies;
    private final List<JobDuration> durations;
    private final List<ProductTime> productTimes;
    private final List<Setup> setups;
    private final List<Shift> shifts;
    private final List<ExtraShift> extraShifts;
    private final List<Break> breaks;
    private final List<Downtime> downtime;
    private final Map<String, Integer> jobIndex;
    private final Map<String, Integer> machineIndex;
    private final DurationRule durationRule;
    private final SetupRule setupRule;
    private final List<Calendar> calendars;

    private ParallelProblem(Builder builder) {
        name = builder.name;
        timeline = builder.timeline;
        setupBeforeRelease = builder.setupBeforeRelease;
        combineSetups = builder.combineSetups;
        reading = builder.reading;
        jobs = List.copyOf(builder.jobs);
        machines = List.copyOf(builder.machines);
        products = List.copyOf(builder.products);
        efficiencies = List.copyOf(builder.efficiencies);
        durations = List.copyOf(builder.durations);
        productTimes = List.copyOf(builder.productTimes);
        setups = List.copyOf(builder.setups);
        shifts = List.copyOf(builder.shifts);
        extraShifts = List.copyOf(builder.extraShifts);
        breaks = List.copyOf(builder.breaks);
        downtime = List.copyOf(builder.downtime);
        objective = builder.objective != null
                ? builder.objective
                : Objective.of(hasDueDates() ? Term.TARDINESS : Term.MAKESPAN);
        jobIndex = index(jobs, Job::id);
        machineIndex = index(machines, Machine::id);
        durationRule = new DurationRule(this);
        setupRule = new SetupRule(this);
        calendars = Calendars.of(this);
    }

    public static Builder builder(Timeline timeline) {
        return new Builder(timeline);
    }

    /** The same problem with another objective; a {@link BadInputException} if that could overflow. */
    public ParallelProblem withObjective(Objective other) {
        Builder copy = builder(timeline)
                .name(name)
                .objective(other)
                .setupBeforeRelease(setupBeforeRelease)
                .combineSetups(combineSetups)
                .reading(reading);
        copy.jobs.addAll(jobs);
        copy.machines.addAll(machines);
        copy.products.addAll(products);
        copy.efficiencies.addAll(efficiencies);
        copy.durations.addAll(durations);
        copy.productTimes.addAll(productTimes);
        copy.setups.addAll(setups);
        copy.shifts.addAll(shifts);
        copy.extraShifts.addAll(extraShifts);
        copy.breaks.addAll(breaks);
        copy.downtime.addAll(downtime);
        return copy.build();
    }

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public List<String> warnings() {
        return DataWarnings.of(this);
    }

    @Override
    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    @Override
    public Optional<Reading> reading() {
        return Optional.ofNullable(reading);
    }

    public Timeline timeline() {
        return timeline;
    }

    public Objective objective() {
        return objective;
    }

    /** Whether a job's setup may run before the job is released. */
    public boolean setupBeforeRelease() {
        return setupBeforeRelease;
    }

    public Setup.Combination combineSetups() {
        return combineSetups;
    }

    public List<Job> jobs() {
        return jobs;
    }

    public List<Machine> machines() {
        return machines;
    }

    public List<Product> products() {
        return products;
    }

    public List<Efficiency> efficiencies() {
        return efficiencies;
    }

    public List<JobDuration> durations() {
        return durations;
    }

    public List<ProductTime> productTimes() {
        return productTimes;
    }

    public List<Setup> setups() {
        return setups;
    }

    public List<Shift> shifts() {
        return shifts;
    }

    public List<ExtraShift> extraShifts() {
        return extraShifts;
    }

    public List<Break> breaks() {
        return breaks;
    }

    public List<Downtime> downtime() {
        return downtime;
    }

    public boolean hasDueDates() {
        return jobs.stream().anyMatch(job -> job.due() != null);
    }

    /** The job's place in {@link #jobs()}, or -1. */
    public int jobIndex(String id) {
        return jobIndex.getOrDefault(id, -1);
    }

    /** The machine's place in {@link #machines()}, or -1. */
    public int machineIndex(String id) {
        return machineIndex.getOrDefault(id, -1);
    }

    public DurationRule durationRule() {
        return durationRule;
    }

    public SetupRule setupRule() {
        return setupRule;
    }

    /** Machines with the same shifts and downtime share one calendar. */
    public Calendar calendar(int machine) {
        return calendars.get(machine);
    }

    private static <T> Map<String, Integer> index(List<T> rows, Function<T, String> id) {
        Map<String, Integer> index = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            index.putIfAbsent(id.apply(rows.get(i)), i);
        }
        return index;
    }

    /** Gathers a problem's settings and rows. */
    public static final class Builder {

        private final Timeline timeline;
        private @Nullable String name;
        private @Nullable Objective objective;
        private boolean setupBeforeRelease = true;
        private Setup.Combination combineSetups = Setup.Combination.LONGEST;
        private @Nullable Reading reading;
        private final List<Job> jobs = new ArrayList<>();
        private final List<Machine> machines = new ArrayList<>();
        private final List<Product> products = new ArrayList<>();
        private final List<Efficiency> efficiencies = new ArrayList<>();
        private final List<JobDuration> durations = new ArrayList<>();
        private final List<ProductTime> productTimes = new ArrayList<>();
        private final List<Setup> setups = new ArrayList<>();
        private final List<Shift> shifts = new ArrayList<>();
        private final List<ExtraShift> extraShifts = new ArrayList<>();
        private final List<Break> breaks = new ArrayList<>();
        private final List<Downtime> downtime = new ArrayList<>();

        private Builder(Timeline timeline) {
            this.timeline = timeline;
        }

        public Timeline timeline() {
            return timeline;
        }

        public Builder name(@Nullable String value) {
            name = value;
            return this;
        }

        /** Without one: tardiness if a job has a due date, and otherwise makespan. */
        public Builder objective(@Nullable Objective value) {
            objective = value;
            return this;
        }

        public Builder setupBeforeRelease(boolean allowed) {
            setupBeforeRelease = allowed;
            return this;
        }

        public Builder combineSetups(Setup.Combination value) {
            combineSetups = value;
            return this;
        }

        public Builder reading(@Nullable Reading value) {
            reading = value;
            return this;
        }

        public Builder add(Job row) {
            jobs.add(row);
            return this;
        }

        public Builder add(Machine row) {
            machines.add(row);
            return this;
        }

        public Builder add(Product row) {
            products.add(row);
            return this;
        }

        public Builder add(Efficiency row) {
            efficiencies.add(row);
            return this;
        }

        public Builder add(JobDuration row) {
            durations.add(row);
            return this;
        }

        public Builder add(ProductTime row) {
            productTimes.add(row);
            return this;
        }

        public Builder add(Setup row) {
            setups.add(row);
            return this;
        }

        public Builder add(Shift row) {
            shifts.add(row);
            return this;
        }

        public Builder add(ExtraShift row) {
            extraShifts.add(row);
            return this;
        }

        public Builder add(Break row) {
            breaks.add(row);
            return this;
        }

        public Builder add(Downtime row) {
            downtime.add(row);
            return this;
        }

        /** The problem, or a {@link BadInputException} that lists every flaw. */
        public ParallelProblem build() {
            return Flaw.refusing(this::build);
        }

        /** The problem if it is sound; otherwise nothing, and the listener hears of every flaw. */
        public Optional<ParallelProblem> build(Consumer<Flaw> listener) {
            ParallelProblem problem = new ParallelProblem(this);
            Flaws flaws = new Flaws();
            ParallelRules.check(problem, flaws);
            if (flaws.isEmpty()) {
                Limits.flaws(problem).forEach(flaws::add);
            }
            return flaws.orElseReport(() -> problem, listener);
        }
    }
}

package dev.telar.parallel.model;

import dev.telar.model.BadInputException;
import dev.telar.model.Flaw;
import dev.telar.model.Flaws;
import dev.telar.model.Problem;
import dev.telar.model.Reading;
import dev.telar.model.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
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
    private final ProblemRows rows;
    private final Map<String, Integer> jobIndex;
    private final Map<String, Integer> machineIndex;
    private final Map<String, List<Integer>> machinesByName = new HashMap<>();
    private final RouteRule routeRule;
    private final ResourceRule resourceRule;
    private final DurationRule durationRule;
    private final SetupRule setupRule;
    private final List<Calendar> calendars;

    private ParallelProblem(Builder builder) {
        name = builder.name;
        timeline = builder.timeline;
        setupBeforeRelease = builder.setupBeforeRelease;
        combineSetups = builder.combineSetups;
        reading = builder.reading;
        rows = builder.rows.snapshot();
        objective = builder.objective != null
                ? builder.objective
                : Objective.of(hasDueDates() ? Term.TARDINESS : Term.MAKESPAN);
        jobIndex = index(rows.jobs, Job::id);
        machineIndex = index(rows.machines, Machine::id);
        for (int k = 0; k < rows.machines.size(); k++) {
            for (String each : new HashSet<>(Arrays.asList(
                    rows.machines.get(k).id(), rows.machines.get(k).group()))) {
                machinesByName
                        .computeIfAbsent(each, unseen -> new ArrayList<>())
                        .add(k);
            }
        }
        routeRule = new RouteRule(this);
        durationRule = new DurationRule(this);
        setupRule = new SetupRule(this);
        calendars = Calendars.of(this);
        resourceRule = new ResourceRule(this);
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
        copy.rows = rows;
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
        return rows.jobs;
    }

    public List<Machine> machines() {
        return rows.machines;
    }

    public List<Product> products() {
        return rows.products;
    }

    public List<Efficiency> efficiencies() {
        return rows.efficiencies;
    }

    public List<JobDuration> durations() {
        return rows.durations;
    }

    public List<ProductTime> productTimes() {
        return rows.productTimes;
    }

    public List<Setup> setups() {
        return rows.setups;
    }

    public List<Shift> shifts() {
        return rows.shifts;
    }

    public List<ExtraShift> extraShifts() {
        return rows.extraShifts;
    }

    public List<Break> breaks() {
        return rows.breaks;
    }

    public List<Downtime> downtime() {
        return rows.downtime;
    }

    public List<RouteStep> routes() {
        return rows.routes;
    }

    public List<Precedence> precedences() {
        return rows.precedences;
    }

    public List<Resource> resources() {
        return rows.resources;
    }

    public List<Need> needs() {
        return rows.needs;
    }

    public List<OfResource<Shift>> resourceShifts() {
        return rows.resourceShifts;
    }

    public List<OfResource<ExtraShift>> resourceExtraShifts() {
        return rows.resourceExtraShifts;
    }

    public List<OfResource<Downtime>> resourceDowntime() {
        return rows.resourceDowntime;
    }

    public boolean hasDueDates() {
        return rows.jobs.stream().anyMatch(job -> job.due() != null);
    }

    /** The job's place in {@link #jobs()}, or -1. */
    public int jobIndex(String id) {
        return jobIndex.getOrDefault(id, -1);
    }

    /** The machine's place in {@link #machines()}, or -1. */
    public int machineIndex(String id) {
        return machineIndex.getOrDefault(id, -1);
    }

    /** The places in {@link #machines()} of the machine with this id, and of those in the group of this name. */
    public List<Integer> machinesNamed(String idOrGroup) {
        return Collections.unmodifiableList(machinesByName.getOrDefault(idOrGroup, List.of()));
    }

    public RouteRule routeRule() {
        return routeRule;
    }

    public ResourceRule resourceRule() {
        return resourceRule;
    }

    /** For jobs without a route. No machine is able to run the others by this rule; see {@link #routeRule()}. */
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
        private ProblemRows rows = new ProblemRows();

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
            rows.jobs.add(row);
            return this;
        }

        public Builder add(Machine row) {
            rows.machines.add(row);
            return this;
        }

        public Builder add(Product row) {
            rows.products.add(row);
            return this;
        }

        public Builder add(Efficiency row) {
            rows.efficiencies.add(row);
            return this;
        }

        public Builder add(JobDuration row) {
            rows.durations.add(row);
            return this;
        }

        public Builder add(ProductTime row) {
            rows.productTimes.add(row);
            return this;
        }

        public Builder add(Setup row) {
            rows.setups.add(row);
            return this;
        }

        public Builder add(Shift row) {
            rows.shifts.add(row);
            return this;
        }

        public Builder add(ExtraShift row) {
            rows.extraShifts.add(row);
            return this;
        }

        public Builder add(Break row) {
            rows.breaks.add(row);
            return this;
        }

        public Builder add(Downtime row) {
            rows.downtime.add(row);
            return this;
        }

        public Builder add(RouteStep row) {
            rows.routes.add(row);
            return this;
        }

        public Builder add(Precedence row) {
            rows.precedences.add(row);
            return this;
        }

        public Builder add(Resource row) {
            rows.resources.add(row);
            return this;
        }

        public Builder add(Need row) {
            rows.needs.add(row);
            return this;
        }

        public Builder add(String resource, Shift row) {
            rows.resourceShifts.add(new OfResource<>(resource, row));
            return this;
        }

        public Builder add(String resource, ExtraShift row) {
            rows.resourceExtraShifts.add(new OfResource<>(resource, row));
            return this;
        }

        public Builder add(String resource, Downtime row) {
            rows.resourceDowntime.add(new OfResource<>(resource, row));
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

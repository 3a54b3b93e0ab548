package dev.telar.flowshop.model;

import dev.telar.model.BadInputException;
import dev.telar.model.Flaw;
import dev.telar.model.Flaws;
import dev.telar.model.Problem;
import dev.telar.model.Reading;
import dev.telar.model.TermWeights;
import dev.telar.model.Timeline;
import dev.telar.model.Unit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Jobs that all pass the same machines in the same order. Make one with {@link #builder}, or read one from a file. */
public final class FlowShopProblem implements Problem {

    public static final String TYPE = "flowshop";

    private final @Nullable String name;
    private final @Nullable Reading reading;
    private final Timeline timeline;
    private final Map<Criterion, BigDecimal> objective;
    private final List<String> machines;
    private final List<FlowJob> jobs;
    private final Map<String, Integer> jobIndex = new HashMap<>();
    private final long[][] ticks;

    private FlowShopProblem(Builder builder) {
        name = builder.name;
        reading = builder.reading;
        timeline = Timeline.undated(builder.unit);
        objective = TermWeights.rounded(builder.objective);
        machines = List.copyOf(builder.machines);
        jobs = List.copyOf(builder.jobs);
        jobs.forEach(job -> jobIndex.putIfAbsent(job.id(), jobIndex.size()));
        Map<BigDecimal, Long> known = new HashMap<>();
        ticks = jobs.stream()
                .map(job -> job.durations().stream()
                        .mapToLong(units -> known.computeIfAbsent(units, timeline::duration))
                        .toArray())
                .toArray(long[][]::new);
    }

    public static Builder builder(Unit unit) {
        return new Builder(unit);
    }

    /** Returns this problem with another objective. Throws {@link BadInputException} if the cost could overflow. */
    public FlowShopProblem withObjective(Map<Criterion, BigDecimal> weights) {
        Builder copy = builder(timeline.unit()).name(name).reading(reading).objective(weights);
        copy.machines.addAll(machines);
        copy.jobs.addAll(jobs);
        return copy.build();
    }

    /** The same problem without these jobs. */
    public FlowShopProblem without(Set<String> ids) {
        Builder copy = builder(timeline.unit()).name(name).objective(objective);
        copy.machines.addAll(machines);
        jobs.stream().filter(job -> !ids.contains(job.id())).forEach(copy::add);
        return new FlowShopProblem(copy);
    }

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public List<String> warnings() {
        return List.of();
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

    /** The weight of each criterion in the sum that is minimised. */
    public Map<Criterion, BigDecimal> objective() {
        return objective;
    }

    public BigDecimal weight(Criterion criterion) {
        return objective.getOrDefault(criterion, BigDecimal.ZERO);
    }

    /** The machines' ids, in route order. */
    public List<String> machines() {
        return machines;
    }

    public List<FlowJob> jobs() {
        return jobs;
    }

    /** The job's place in {@link #jobs()}, or -1. */
    public int jobIndex(String id) {
        return jobIndex.getOrDefault(id, -1);
    }

    /** A job's time on a machine, both by their index. */
    public long ticks(int job, int machine) {
        return ticks[job][machine];
    }

    /**
     * A criterion's weight, scaled so that the two weights are whole numbers with no common factor. A plan's
     * <em>cost</em> is the sum of coefficient x criterion, with the criteria in ticks.
     */
    public long coefficient(Criterion criterion) {
        return weight(criterion).divide(costUnit(), 0, RoundingMode.UNNECESSARY).longValueExact();
    }

    /** Converts a cost to the objective, in the problem's unit. */
    public BigDecimal objective(long cost) {
        return timeline.units(costUnit().multiply(BigDecimal.valueOf(cost)));
    }

    /**
     * An upper bound, in ticks, on the makespan of any plan without needless waits. Each operation on a critical path
     * is the path's first of its job or of its machine. So the longest operations of all jobs and of all machines add
     * up to a bound.
     */
    public double longestMakespan() {
        double[] byMachine = new double[machines.size()];
        double total = 0;
        for (long[] job : ticks) {
            Arrays.setAll(byMachine, machine -> Math.max(byMachine[machine], (double) job[machine]));
            total += (double) Arrays.stream(job).max().orElse(0);
        }
        return total + Arrays.stream(byMachine).sum();
    }

    BigDecimal costUnit() {
        return TermWeights.commonFactor(objective.values());
    }

    /** Gathers a problem's settings and rows. */
    public static final class Builder {

        private final Unit unit;
        private @Nullable String name;
        private @Nullable Reading reading;
        private Map<Criterion, BigDecimal> objective = Map.of(Criterion.MAKESPAN, BigDecimal.ONE);
        private final List<String> machines = new ArrayList<>();
        private final List<FlowJob> jobs = new ArrayList<>();

        private Builder(Unit unit) {
            this.unit = unit;
        }

        public Builder reading(@Nullable Reading value) {
            reading = value;
            return this;
        }

        public Builder name(@Nullable String value) {
            name = value;
            return this;
        }

        /** Sets the weights. The default is the makespan alone. */
        public Builder objective(Map<Criterion, BigDecimal> weights) {
            objective = Map.copyOf(weights);
            return this;
        }

        /** Adds the next machine of the route. */
        public Builder addMachine(String id) {
            machines.add(id);
            return this;
        }

        public Builder add(FlowJob job) {
            jobs.add(job);
            return this;
        }

        /** The problem, or a {@link BadInputException} that lists every flaw. */
        public FlowShopProblem build() {
            return Flaw.refusing(this::build);
        }

        /** Returns the problem if it is valid. Otherwise it reports every flaw to the listener and returns nothing. */
        public Optional<FlowShopProblem> build(Consumer<Flaw> listener) {
            FlowShopProblem problem = new FlowShopProblem(this);
            Flaws flaws = new Flaws();
            FlowShopRules.check(problem, flaws);
            return flaws.orElseReport(() -> problem, listener);
        }
    }
}

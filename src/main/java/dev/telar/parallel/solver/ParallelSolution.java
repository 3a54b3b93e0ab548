package dev.telar.parallel.solver;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import dev.telar.model.BadInputException;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Support;
import dev.telar.parallel.model.Task;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.Queues;
import dev.telar.parallel.search.core.Schedule;
import dev.telar.parallel.search.core.Turn;
import dev.telar.solver.ChainRange;
import dev.telar.solver.SolveContext;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The planning solution: a chain of lots behind each machine. */
@PlanningSolution(solutionCloner = ParallelSolution.Cloner.class)
public final class ParallelSolution {

    private final Instance instance;
    private final SolveContext run;
    /** The tasks of an earlier plan that could be kept. */
    private final List<Task> earlier;
    /** The order in which a start placed its jobs, which the chains do not show. All clones share it. */
    private final AtomicReference<int[]> startSequence;

    @ProblemFactCollectionProperty
    private final List<MachineStart> machines;

    @PlanningEntityCollectionProperty
    private final List<Lot> lots;

    private final ChainRange<Predecessor> predecessors;

    @PlanningScore
    private @Nullable HardSoftLongScore score;

    private ParallelSolution(
            Instance instance,
            SolveContext run,
            List<Task> earlier,
            AtomicReference<int[]> startSequence,
            List<MachineStart> machines,
            List<Lot> lots) {
        this.startSequence = startSequence;
        this.instance = instance;
        this.run = run;
        this.earlier = earlier;
        this.machines = machines;
        this.lots = lots;
        this.predecessors = new ChainRange<>(machines, lots, run);
    }

    /** The chains of some queues. Empty lots are always chained, so constructions pass over them. */
    static ParallelSolution of(Instance instance, Queues queues, List<Task> earlier, SolveContext run) {
        Schedule plan = new Schedule(instance, queues.withEmptyLotsParked());
        ParallelProblem problem = plan.problem();
        ParallelSolution solution = new ParallelSolution(
                instance,
                run,
                earlier,
                new AtomicReference<>(new int[0]),
                IntStream.range(0, plan.machineCount())
                        .mapToObj(k ->
                                new MachineStart(k, problem.machines().get(k).id()))
                        .toList(),
                IntStream.range(0, plan.lotCount())
                        .mapToObj(lot ->
                                new Lot(lot, problem.jobs().get(plan.jobOf(lot)), plan.quantity(lot), plan.turn(lot)))
                        .toList());
        for (int k = 0; k < plan.machineCount(); k++) {
            for (int position = 0; position < plan.size(k); position++) {
                solution.lot(plan.lotAt(k, position))
                        .setPrevious(solution.linked(position == 0 ? -1 - k : plan.lotAt(k, position - 1)));
            }
        }
        return solution;
    }

    @ValueRangeProvider(id = Lot.PREVIOUS)
    public ChainRange<Predecessor> getPredecessors() {
        return predecessors;
    }

    Instance instance() {
        return instance;
    }

    SolveContext run() {
        return run;
    }

    List<Task> earlier() {
        return earlier;
    }

    int[] startSequence() {
        return Objects.requireNonNull(startSequence.get());
    }

    void setStartSequence(int[] jobs) {
        startSequence.set(jobs);
    }

    /** The papers' methods know only independent machines, and split no job. */
    void admitPapersMethod() {
        List<String> unknown = Support.basic("the papers' methods").unknown(instance.features);
        if (!unknown.isEmpty()) {
            throw new BadInputException("the papers' methods cannot keep " + String.join(" or ", unknown)
                    + ", which this problem has. Use --config default;"
                    + " custom-moves, tabu, annealing and timefold keep every rule too.");
        }
        if (instance.maySplit()) {
            run.warn("the papers' methods split no job, whatever its minLot. AnnealingSearch"
                    + " and QuantityShift do, as in the default and custom-moves configs.");
        }
    }

    Lot lot(int number) {
        return lots.get(number);
    }

    /** The lot or machine with this {@link Predecessor#link()}. */
    Predecessor linked(int link) {
        return link < 0 ? machines.get(-1 - link) : lots.get(link);
    }

    /** The chains as queues. A lot that is in no chain is in no queue. */
    Queues queues() {
        int[] next = new int[machines.size() + lots.size()];
        Arrays.fill(next, -1);
        for (Lot lot : lots) {
            Predecessor previous = lot.previous();
            if (previous != null) {
                next[machines.size() + previous.link()] = lot.link();
            }
        }
        int[][] queues = new int[machines.size()][];
        Arrays.setAll(
                queues,
                k -> IntStream.iterate(
                                next[machines.size() - 1 - k], lot -> lot >= 0, lot -> next[machines.size() + lot])
                        .toArray());
        return new Queues(
                queues,
                lots.stream().mapToLong(Lot::quantity).toArray(),
                lots.stream().map(Lot::turn).toArray(Turn[]::new));
    }

    /** Copies only the lots, many times faster than Timefold's reflection does. */
    public static final class Cloner implements SolutionCloner<ParallelSolution> {

        @Override
        public ParallelSolution cloneSolution(ParallelSolution original) {
            ParallelSolution clone = new ParallelSolution(
                    original.instance,
                    original.run,
                    original.earlier,
                    original.startSequence,
                    original.machines,
                    original.lots.stream().map(Lot::unlinked).toList());
            for (Lot lot : original.lots) {
                Predecessor previous = lot.previous();
                if (previous != null) {
                    clone.lot(lot.link()).setPrevious(clone.linked(previous.link()));
                }
            }
            clone.score = original.score;
            return clone;
        }
    }
}

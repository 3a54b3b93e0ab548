package dev.telar.parallel.solver;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.score.director.incremental.IncrementalScoreDirector;
import dev.telar.parallel.model.PlanEditor;
import dev.telar.parallel.search.core.Schedule;
import dev.telar.parallel.search.pricing.DualPricing;
import dev.telar.search.IndexSet;
import dev.telar.solver.MirroringCalculator;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The incremental score: hard for lots where they may not be or that wait in a cycle, and soft for minus the cost.
 * Chains are inconsistent in mid-move, so a variable event only notes the lot. The next score finds each machine's
 * first changed position, and has the {@link Schedule} time the machine from there, with whatever waits for it.
 */
public final class ParallelScoreCalculator
        extends MirroringCalculator<ParallelSolution, ParallelScoreCalculator.Chains> {

    /** The timed schedule of a director's working solution. Whoever edits it must undo the edits. */
    static Schedule scheduleOf(ScoreDirector<ParallelSolution> director) {
        IncrementalScoreDirector<?, ?> incremental = (IncrementalScoreDirector<?, ?>) director;
        return ((ParallelScoreCalculator) incremental.getIncrementalScoreCalculator())
                .mirror()
                .updated();
    }

    @Override
    protected Chains mirrorOf(ParallelSolution solution) {
        return new Chains(solution);
    }

    /** A schedule that follows a solution's chains. */
    static final class Chains implements MirroringCalculator.Mirror {

        private static final int NONE = -1;

        private final IndexSet changed;
        private final ParallelSolution solution;
        private final Schedule schedule;
        /** The lot after each predecessor, indexed by its link plus the number of machines. */
        private final int[] next;

        private final int machines;
        private final IndexSet cutMachines;
        private final int[] cutAt;

        Chains(ParallelSolution solution) {
            this.solution = solution;
            schedule = new Schedule(solution.instance(), solution.queues(), DualPricing.chooser(solution.instance()));
            machines = schedule.machineCount();
            changed = new IndexSet(schedule.lotCount());
            cutMachines = new IndexSet(machines);
            cutAt = new int[machines];
            next = new int[machines + schedule.lotCount()];
            Arrays.fill(next, NONE);
            IntStream.range(0, schedule.lotCount()).forEach(this::link);
        }

        @Override
        public void noteChange(Object entity) {
            changed.add(((Lot) entity).link());
        }

        @Override
        public HardSoftLongScore score() {
            return HardSoftLongScore.of(-updated().brokenRules(), -schedule.cost());
        }

        Schedule updated() {
            for (int i = 0; i < changed.size(); i++) {
                unlink(changed.get(i));
            }
            for (int i = 0; i < changed.size(); i++) {
                int lot = changed.get(i);
                link(lot);
                cutAfterPredecessor(lot);
                if (schedule.quantity(lot) != solution.lot(lot).quantity()) {
                    schedule.setQuantity(lot, solution.lot(lot).quantity());
                }
                schedule.setTurn(lot, solution.lot(lot).turn());
            }
            changed.clear();
            for (int i = 0; i < cutMachines.size(); i++) {
                schedule.truncate(cutMachines.get(i), cutAt[cutMachines.get(i)]);
            }
            for (int i = 0; i < cutMachines.size(); i++) {
                int machine = cutMachines.get(i);
                for (int lot = next[machines + linkBefore(machine, cutAt[machine])];
                        lot != NONE;
                        lot = next[machines + lot]) {
                    schedule.append(lot, machine);
                }
            }
            cutMachines.clear();
            return schedule;
        }

        private void unlink(int lot) {
            int machine = schedule.machineOf(lot);
            if (machine != PlanEditor.NOWHERE) {
                next[machines + linkBefore(machine, schedule.positionOf(lot))] = NONE;
                cut(machine, schedule.positionOf(lot));
            }
        }

        private void link(int lot) {
            Predecessor previous = solution.lot(lot).previous();
            if (previous != null) {
                next[machines + previous.link()] = lot;
            }
        }

        private void cutAfterPredecessor(int lot) {
            Predecessor previous = solution.lot(lot).previous();
            if (previous instanceof MachineStart) {
                cut(-1 - previous.link(), 0);
            } else if (previous != null && schedule.machineOf(previous.link()) != PlanEditor.NOWHERE) {
                cut(schedule.machineOf(previous.link()), schedule.positionOf(previous.link()) + 1);
            }
        }

        private void cut(int machine, int position) {
            cutAt[machine] = cutMachines.add(machine) ? position : Math.min(cutAt[machine], position);
        }

        private int linkBefore(int machine, int position) {
            return position == 0 ? -1 - machine : schedule.lotAt(machine, position - 1);
        }
    }
}

package dev.telar.parallel.search.bounds;

import dev.telar.model.Timeline;
import dev.telar.parallel.model.Calendar;
import dev.telar.parallel.model.Machine;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.RouteRule;
import dev.telar.parallel.model.RouteStep;
import dev.telar.parallel.model.TaskNeeds;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;

/**
 * One step of the jobs that differ only in size, dates, weight and setups. Its options are the machines that may run
 * it. On option i a task of size x takes fixed[i] + x pace[i] ticks, before rounding.
 */
final class Stage {

    /** What options have in common if, for equal durations, a task would be timed alike on them. */
    @SuppressWarnings("ReferenceEquality") // Equal calendars share one OpenTime.
    record Lane(long waiting, long availableFrom, OpenTime machine, OpenTime setting, OpenTime running) {

        boolean isLike(Lane other) {
            return waiting == other.waiting
                    && availableFrom == other.availableFrom
                    && machine == other.machine
                    && setting == other.setting
                    && running == other.running;
        }
    }

    /** The model forgives this much of a tick before it rounds a duration up. */
    private static final double NOISE = Timeline.NOISE.doubleValue();

    private static final double SHRINK = 1 - 1e-14;

    final int[] machines;
    final BitSet machineSet = new BitSet();
    /** By option; empty if the problem has no resources. */
    final TaskNeeds[] needs;

    final List<Lane> lanes = new ArrayList<>(1);
    /** By option: its place in {@link #lanes}. */
    final int[] laneOf;

    /** The tasks at this stage are {@code TaskGraph.byStage[first]} and those after it, {@code count} in all. */
    int first;

    int count;
    double totalSize;

    private final double[] fixed;
    private final double[] pace;

    Stage(ParallelProblem problem, int job, int step, boolean hasResources, Function<Calendar, OpenTime> hours) {
        RouteRule routes = problem.routeRule();
        machines = routes.machines(job, step);
        needs = new TaskNeeds[hasResources ? machines.length : 0];
        laneOf = new int[machines.length];
        fixed = new double[machines.length];
        pace = new double[machines.length];
        for (int i = 0; i < machines.length; i++) {
            int k = machines[i];
            Machine machine = problem.machines().get(k);
            long waiting = 0;
            machineSet.set(k);
            if (routes.hasRoute(job)) {
                RouteStep row = routes.row(job, step, k);
                double ticksPerUnit = problem.timeline().ticksPerUnit()
                        / (machine.speed().doubleValue() * machine.efficiency().doubleValue());
                fixed[i] = row.duration().doubleValue() * ticksPerUnit;
                pace[i] = row.unitTime().doubleValue() * ticksPerUnit;
                waiting = step == 0 ? 0 : row.waiting();
            } else {
                pace[i] = problem.durationRule().pace(job, k);
            }
            OpenTime own = hours.apply(problem.calendar(k));
            if (hasResources) {
                needs[i] = problem.resourceRule().needs(job, step, k);
            }
            laneOf[i] = enter(new Lane(
                    waiting,
                    machine.availableFrom(),
                    own,
                    hasResources ? hours.apply(needs[i].setupCalendar()) : own,
                    hasResources ? hours.apply(needs[i].runCalendar()) : own));
        }
    }

    /** No more than the ticks that a task of this size takes on an option, or that its lots take together. */
    double ticks(int option, double size) {
        return (fixed[option] + size * pace[option]) * SHRINK - NOISE * machines.length;
    }

    /** The least of rate x ticks over the options. */
    double leastWork(double[] rates, double size) {
        double least = Double.MAX_VALUE;
        for (int i = 0; i < rates.length; i++) {
            double work = rates[i] * ticks(i, size);
            if (work < least) {
                least = work;
            }
        }
        return least;
    }

    /** The ticks that all tasks of the stage would take on an option. */
    double totalTicks(int option) {
        return count * fixed[option] + totalSize * pace[option];
    }

    private int enter(Lane lane) {
        for (int i = 0; i < lanes.size(); i++) {
            if (lanes.get(i).isLike(lane)) {
                return i;
            }
        }
        lanes.add(lane);
        return lanes.size() - 1;
    }
}

package dev.telar;

import dev.telar.model.Result;
import dev.telar.parallel.model.ParallelPlan;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Task;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;

/** Plans whose times are worked out by hand. */
public final class TimedPlans {

    private TimedPlans() {}

    /**
     * Each task is written as "job/step machine setupStart setupEnd start end remount", with times in the problem's
     * unit from its start. The step and the last word are optional, and a task without a setup has only its start and
     * end.
     */
    public static ParallelPlan plan(ParallelProblem problem, String... tasks) {
        return new ParallelPlan(
                problem,
                Arrays.stream(tasks).map(text -> task(problem, text.split(" "))).toList());
    }

    public static Result checked(ParallelPlan plan) {
        return new Result(
                plan,
                plan.check(),
                BigDecimal.ZERO,
                false,
                new Result.Origin(Result.Origin.CHECK, 0, 1, Duration.ZERO));
    }

    /**
     * Two presses, a mold and two setters, over 30 minutes. K1 stays on P1 from 6 until B is released at 10, goes to P2
     * from 14 to 20, and comes back for D. E is set up long before its release, and F needs neither mold nor setup.
     */
    public static ParallelPlan molding(Path folder) {
        ParallelProblem problem = Examples.parallel(folder, """
                'machines': [{'id': 'P1'}, {'id': 'P2'}],
                'setups': [{'from': '*', 'to': '*', 'duration': 2}, {'from': '*', 'to': 'plain', 'duration': 0}],
                'resources': [{'id': 'setters', 'capacity': 2}, {'id': 'spare'}],
                'needs': [{'resource': 'setters', 'use': 'setup'}],
                'downtime': [{'resource': 'setters', 'from': 24, 'to': 30}],
                'jobs': [{'id': 'A', 'product': 'red', 'resource': 'K1', 'duration': 4},
                  {'id': 'B', 'product': 'red', 'resource': 'K1', 'duration': 4, 'release': 10},
                  {'id': 'C', 'product': 'blue', 'resource': 'K1', 'duration': 4, 'due': 12},
                  {'id': 'D', 'product': 'red', 'resource': 'K1', 'duration': 2},
                  {'id': 'E', 'product': 'green', 'resource': 'K2', 'duration': 2, 'release': 28},
                  {'id': 'F', 'product': 'plain', 'duration': 3}]""");
        return plan(
                problem,
                "A P1 0 2 2 6",
                "B P1 10 14",
                "D P1 20 22 22 24 remount",
                "F P2 0 3",
                "C P2 14 16 16 20",
                "E P2 21 23 28 30");
    }

    /** A and B are cut, and then sewn twice on one machine. The kit waits for A. B is held up at its first step. */
    public static ParallelPlan routed(Path folder) {
        ParallelProblem problem = Examples.parallel(folder, """
                'machines': [{'id': 'cut'}, {'id': 'sew'}, {'id': 'pack'}],
                'routes': [{'product': 'shirt', 'step': 10, 'machine': 'cut', 'duration': 5},
                  {'product': 'shirt', 'step': 20, 'machine': 'sew', 'duration': 5},
                  {'product': 'shirt', 'step': 30, 'machine': 'sew', 'duration': 1}],
                'precedences': [{'before': 'A', 'after': 'kit', 'wait': 3}],
                'jobs': [{'id': 'A', 'product': 'shirt', 'details': {'customer': 'Ana'}},
                  {'id': 'B', 'product': 'shirt', 'due': 12},
                  {'id': 'kit', 'duration': 6, 'machine': 'pack', 'due': 19}]""");
        return plan(
                problem,
                "A/10 cut 0 5",
                "B/10 cut 5 10",
                "A/20 sew 5 10",
                "A/30 sew 10 11",
                "B/20 sew 11 16",
                "B/30 sew 16 17",
                "kit pack 14 20");
    }

    private static Task task(ParallelProblem problem, String[] words) {
        String[] name = words[0].split("/", 2);
        long[] times = Arrays.stream(words, 2, Math.min(6, words.length))
                .mapToLong(time -> problem.timeline().instant(new BigDecimal(time)))
                .toArray();
        long start = times[times.length - 2];
        return new Task(
                name[0],
                words[1],
                times[0],
                start,
                times[times.length - 1],
                null,
                name.length > 1 ? Integer.valueOf(name[1]) : null,
                times.length > 2 ? times[1] : start,
                words.length > 6);
    }
}

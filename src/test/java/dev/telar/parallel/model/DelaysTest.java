package dev.telar.parallel.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.model.Result;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One late job for each cause, in a plan that is given by hand. */
class DelaysTest {

    @TempDir
    private Path folder;

    @Test
    void eachLateJobGetsTheFirstCauseThatHolds() {
        ParallelProblem problem = Examples.parallel(folder, """
                'machines': [{'id': 'M'}, {'id': 'N'}, {'id': 'O', 'speed': 0.1}],
                'jobs': [{'id': 'overdue', 'duration': 1, 'due': -2}, {'id': 'long', 'duration': 9, 'due': 8},
                  {'id': 'queued', 'duration': 2, 'due': 7}, {'id': 'tied', 'duration': 1, 'due': 7, 'machine': 'M'},
                  {'id': 'released', 'duration': 3, 'release': 5, 'due': 7}, {'id': 'slow', 'duration': 2, 'due': 4},
                  {'id': 'fine', 'duration': 1, 'due': 9}]""");
        Path plan = Examples.write(
                folder, "plan.csv", "job,machine\noverdue,M\nlong,M\nqueued,M\ntied,M\nreleased,N\nfine,N\nslow,O\n");

        Result result = Telar.check(problem, plan);

        assertThat(((ParallelPlan) result.plan())
                        .delays().stream()
                                .map(delay -> delay.job().id() + " " + delay.cause() + ": " + delay.explanation()))
                .containsExactly(
                        "slow SLOW_MACHINE: No order holds it up, but with its setup it takes 20 minutes on O.",
                        "tied FEW_MACHINES: It is tied to its line, and it waits"
                                + " 12 minutes on M behind long, queued, overdue.",
                        "queued QUEUED: It waits 10 minutes on M behind long, overdue.",
                        "overdue OVERDUE: It was due 2 minutes before the plan starts.",
                        "long TOO_LONG: It takes longer than the time until it is due:"
                                + " with the plant to itself it would end 1 minute late.",
                        "released RELEASED_LATE: It is released at 5, and with"
                                + " the plant to itself it would end 1 minute late.");
        assertThat(Telar.summary(result)).contains("Late jobs       6 of 7", "O, M  (97.0% of the lateness)");
    }

    @Test
    void aJobThatCouldBeOnTimeIfSplitIsNotCalledTooLong() {
        ParallelProblem problem = Examples.parallel(folder, """
                'machines': [{'id': 'M'}, {'id': 'N'}],
                'jobs': [{'id': 'A', 'duration': 10, 'quantity': 10, 'minLot': 5, 'due': 6}]""");

        Result result = Telar.check(problem, Examples.write(folder, "plan.csv", "job,machine\nA,M\n"));

        assertThat(((ParallelPlan) result.plan()).delays())
                .extracting(Delay::cause)
                .containsExactly(Delay.Cause.SLOW_MACHINE);
    }
}

package dev.telar.parallel.search.annealing;

import dev.telar.model.Timeline;
import dev.telar.model.Unit;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.Machine;
import dev.telar.parallel.model.Objective;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Setup;
import dev.telar.parallel.model.Term;
import java.math.BigDecimal;
import java.util.Map;
import java.util.SplittableRandom;

/** Seeded problems of one machine with setups and no waiting. */
final class SingleMachines {

    private SingleMachines() {}

    static ParallelProblem of(long seed, int jobs, Map<Term, BigDecimal> weights) {
        SplittableRandom random = new SplittableRandom(seed);
        Timeline timeline = Timeline.undated(Unit.MINUTES);
        ParallelProblem.Builder problem = ParallelProblem.builder(timeline).objective(new Objective(weights));
        problem.add(new Machine("M", BigDecimal.ONE, timeline.instant(BigDecimal.TEN), "J0"));
        for (int job = 0; job < jobs; job++) {
            problem.add(Job.named("J" + job)
                    .product("J" + job)
                    .duration(BigDecimal.valueOf(random.nextInt(50, 150)))
                    .due(job == 2 ? null : timeline.instant(BigDecimal.valueOf(random.nextInt(90 * jobs))))
                    .weight(BigDecimal.valueOf(random.nextInt(10)))
                    .machine(job == 1 ? "M" : null)
                    .position(job == 1 && seed % 2 == 0 ? 1 : null)
                    .build());
            for (int next = 0; next < jobs; next++) {
                problem.add(new Setup(
                        null, "J" + job, "J" + next, timeline.duration(BigDecimal.valueOf(random.nextInt(100)))));
            }
        }
        return problem.build();
    }
}

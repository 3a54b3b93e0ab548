package dev.telar.parallel.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import dev.telar.model.Timeline;
import dev.telar.model.Unit;
import dev.telar.model.Verdict;
import dev.telar.model.Violation;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Timing an edited plan of machines that depend on each other. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TimetableTest {

    private static final int SEEDS = Integer.getInteger("seeds", 300);

    @TempDir
    Path folder;

    @Test
    void stepsAndJobsWaitForThoseBefore() {
        assertThat(retimed(SmallPlants.ROUTED, "C Sew2; B.1 Sew; A.20 Sew; A.10 Cut; B.2 Cut"))
                .isEqualTo("A.10 Cut 0 0 3; B.2 Cut 5 5 6; B.1 Sew 0 0 5; A.20 Sew 5 5 9; C Sew2 10 10 12");
    }

    @Test
    void aMoldThatWouldLieIdleIsLentAndRemounted() {
        assertThat(retimed(SmallPlants.ONE_MOLD, "A P; C P; B Q"))
                .isEqualTo("A P 0 3 7; C P 17 20 24 remount; B Q 7 10 14");
    }

    @Test
    void aMoldInUseStaysUnlessARowIsMarked() {
        String plant = SmallPlants.ONE_MOLD.replace(", 'release': 20", "");

        assertThat(retimed(plant, "A P; C P; B Q")).isEqualTo("A P 0 3 7; C P 7 7 11; B Q 11 14 18");
        assertThat(retimed(plant, "A P; C P remount; B Q")).isEqualTo("A P 0 3 7; C P 14 17 21 remount; B Q 7 10 14");
    }

    @Test
    void writtenTimesSayWhoHasTheMoldFirst() {
        assertThat(retimed(SmallPlants.ONE_MOLD, "A P 50 50 50; C P 60 60 60; B Q 40 40 40"))
                .isEqualTo("A P 7 10 14; C P 20 20 24; B Q 0 3 7");
        assertThat(retimed(SmallPlants.ONE_MOLD, "A P 50 50 50; C P 60 60 60; B Q 55 55 55"))
                .isEqualTo("A P 0 3 7; C P 17 20 24 remount; B Q 7 10 14");
        assertThat(retimed(SmallPlants.ONE_MOLD, "A P 50 50 50; C P 60 60 60; B Q 70 70 70"))
                .isEqualTo("A P 0 3 7; C P 20 20 24; B Q 24 27 31");
    }

    @Test
    void aRowThatWasMovedUpDoesNotWaitForItsOldTime() {
        String plant = """
                'machines': [{'id': 'P'}, {'id': 'Q'}], 'needs': [{'resource': 'crane', 'use': 'run'}],
                'jobs': [{'id': 'A', 'duration': 2}, {'id': 'B', 'duration': 2}, {'id': 'C', 'duration': 2},
                    {'id': 'D', 'duration': 2}]""";

        assertThat(retimed(plant, "D P 6 6 8; A P 0 0 2; B P 2 2 4; C Q 4 4 6")).startsWith("D P 0 0 2; A P 2 2 4");
    }

    @Test
    void aSetupIsDoneBeforeTheSetterLeavesAndCrewsAreShared() {
        assertThat(retimed(SmallPlants.CREWS, "A P 0 3 8; B Q 3-6 10 15; C R 15 15 20"))
                .isEqualTo("A P 0 3 8; B Q 4-7 10 15; C R 15 15 20");
    }

    @Test
    void aLaterTaskFillsAGap() {
        String plant = SmallPlants.CREWS.replace("'release': 10", "'release': 15");

        assertThat(retimed(plant, "A P 0 3 8; B Q 3-6 15 20; C R 20 20 25")).endsWith("B Q 4-7 15 20; C R 8 8 13");
    }

    @Test
    void aSetupThatWouldHoldWhatItsOwnJobNeedsFirstIsPutOff() {
        String plant = """
                'machines': [{'id': 'P'}, {'id': 'Q'}], 'setups': [{'from': '*', 'to': '*', 'duration': 1}],
                'jobs': [{'id': 'A', 'duration': 2, 'resource': 'K'}, {'id': 'B', 'duration': 2, 'resource': 'K'}],
                'precedences': [{'before': 'A', 'after': 'B'}]""";

        assertThat(retimed(plant, "A P 8 9 11; B Q 0 1 3")).isEqualTo("A P 0 1 3; B Q 3 4 6");
    }

    @Test
    void aDeadlockNamesItsCircleAndWhatToMove() {
        ParallelProblem problem = Examples.parallel(folder, SmallPlants.ROUTED);

        assertThat(Plans.findings(Plans.of(problem, "B.2 Cut; A.10 Cut; A.20 Sew; B.1 Sew; C Sew2")
                        .retimed()))
                .containsExactly(
                        "deadlock: These tasks wait for each other: step 2 of job \"B\" waits for step 1 of job \"B\","
                                + " which is behind step 20 of job \"A\" on \"Sew\"; step 20 of job"
                                + " \"A\" waits for step 10 of job \"A\","
                                + " which is behind step 2 of job \"B\" on \"Cut\". Move step 1 of"
                                + " job \"B\" ahead of step 20 of job \"A\" on \"Sew\".");
        assertThat(Plans.findings(Plans.of(problem, "A.10 Cut; B.2 Cut; B.1 Sew; C Sew2; A.20 Sew2")
                        .retimed()))
                .containsExactly(
                        "deadlock: These tasks wait for each other: job \"C\" waits for step 20 of job \"A\", which is"
                                + " behind job \"C\" on \"Sew2\". Move step 20 of job \"A\" ahead"
                                + " of job \"C\" on \"Sew2\".");
    }

    @Test
    void anyOrderIsTimedWithinTheRulesOrElseDeadlocks() {
        int deadlocked = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomPlants plants = new RandomPlants(seed);
            ParallelProblem problem = Examples.parallel(folder, plants.keys());
            for (int draw = 0; draw < 5; draw++) {
                List<Violation> shuffled =
                        plants.order(problem, false).retimed().check().violations();
                deadlocked += shuffled.isEmpty() ? 0 : 1;

                assertThat(shuffled)
                        .as("seed " + seed)
                        .allMatch(violation -> violation.rule().equals("deadlock"));
                assertThat(Plans.findings(plants.order(problem, true).retimed()))
                        .as("seed " + seed)
                        .isEmpty();
            }
        }
        assertThat(deadlocked).isGreaterThan(SEEDS);
    }

    @Test
    void aValidPlanComesBackNoWorse() {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomPlants plants = new RandomPlants(seed);
            ParallelPlan plan =
                    plants.order(Examples.parallel(folder, plants.keys()), true).retimed();
            for (int draw = 0; draw < 60; draw++) {
                ParallelPlan nudged = plants.nudged(plan);
                plan = nudged.check().valid() ? nudged : plan;
                ParallelPlan again = plan.retimed();

                String story = "seed " + seed + ": " + Plans.text(plan) + " became " + Plans.text(again);
                assertThat(Plans.findings(again)).as(story).isEmpty();
                for (int row = 0; row < plan.tasks().size(); row++) {
                    assertThat(again.tasks().get(row).end())
                            .as(story)
                            .isLessThanOrEqualTo(plan.tasks().get(row).end());
                    assertThat(again.tasks().get(row).remount())
                            .as(story)
                            .isEqualTo(plan.tasks().get(row).remount());
                }
            }
        }
    }

    /** Forty lines of two machines, with a mold each and eight setters between them. Quadratic work would time out. */
    @Test
    void eightyThousandTasksAreTimedAndChecked() {
        ParallelProblem.Builder builder = ParallelProblem.builder(Timeline.undated(Unit.MINUTES))
                .add(new Setup(null, Setup.ANY, Setup.ANY, 1_000))
                .add(new Resource("setters", BigDecimal.valueOf(8)))
                .add(Need.of("setters", Need.Use.SETUP));
        List<Task> order = new ArrayList<>();
        for (int k = 0; k < 80; k++) {
            builder.add(Machine.named("M" + k))
                    .add(RouteStep.ofProduct("p" + k, 1, "M" + k / 2, BigDecimal.TEN))
                    .add(RouteStep.ofProduct("p" + k, 2, "M" + (40 + k / 2), BigDecimal.TEN))
                    .add(Need.of("K" + k, Need.Use.MOUNTED).forProduct("p" + k).atStep(1));
        }
        for (int j = 0; j < 40_000; j++) {
            builder.add(Job.named("J" + j)
                    .product("p" + j % 80)
                    .quantity(BigDecimal.ONE)
                    .build());
            order.add(Task.untimed("J" + j, 1, "M" + j % 80 / 2, null));
            order.add(Task.untimed("J" + j, 2, "M" + (40 + j % 80 / 2), null));
        }

        Verdict verdict = new ParallelPlan(builder.build(), order).retimed().check();

        assertThat(verdict.violations()).isEmpty();
        assertThat(verdict.metric("setupTime")).isEqualByComparingTo("80000");
    }

    private String retimed(String plant, String tasks) {
        ParallelPlan plan = Plans.of(Examples.parallel(folder, plant), tasks).retimed();
        assertThat(Plans.findings(plan)).isEmpty();
        return Plans.text(plan);
    }
}

package dev.telar.parallel.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.TimedPlans;
import dev.telar.model.Result;
import dev.telar.parallel.TinyCoupledProblems;
import dev.telar.parallel.model.Delay;
import dev.telar.parallel.model.Need;
import dev.telar.parallel.model.Occupancy;
import dev.telar.parallel.model.ParallelPlan;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.ResourceRule;
import dev.telar.parallel.model.RouteRule;
import dev.telar.parallel.model.Task;
import dev.telar.table.OutputTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The summary and the sheets of plans with resources and routes, against figures worked out by hand. */
class CoupledReportTest {

    @TempDir
    private Path folder;

    @Test
    void eachResourceHasItsLoad() {
        ParallelPlan plan = TimedPlans.molding(folder);

        // K1 is held for 24 of 30 minutes. The two setters are there for 24, and do four setups of 2.
        assertThat(sheet(plan, "resource load"))
                .containsExactly(
                        "Resource|Capacity|Most in use|Load (%)|Orders|Late waiting for it"
                                + "|Work (minutes)|Setups (minutes)|Mounted and idle (minutes)",
                        "K1|1|1|80|4|1|14|6|4",
                        "K2|1|1|30|1|0|2|2|5",
                        "setters|2|2|16.7|4|0|0|8|0",
                        "spare|1|0|0|0|0|0|0|0");
        assertThat(Telar.summary(TimedPlans.checked(plan)))
                .contains(
                        "Resource load   setters 16.7%, K1 80.0%, K2 30.0%, spare 0.0%\n",
                        "Waited for      K1 (1 late job)",
                        "Why late        1 waiting for a mold or tool",
                        "8  (4 setups, with 1 remount)");
    }

    @Test
    void aSetupThatIsDoneEarlyCountsOnlyUntilItsEnd() {
        ParallelPlan plan = TimedPlans.molding(folder);

        assertThat(sheet(plan, "bottleneck lines")).contains("P2|3|1|8|9|4|30");
        assertThat(sheet(plan, "run list"))
                .contains(
                        "Line|Step|Do|Order|Product|Quantity|From|To|Needs",
                        "P1|4|remount|D|red||20|22|K1, setters",
                        "P2|1|make|F|plain||0|3|",
                        "P2|4|set up|E|green||21|23|K2, setters",
                        "P2|5|make|E|green||28|30|K2");
    }

    @Test
    void timeInWhichAResourceOrItsMachinesAreClosedIsNeitherWorkNorCapacity() {
        ParallelProblem problem = Examples.parallel(folder, """
                'machines': [{'id': 'P'}, {'id': 'oven'}],
                'downtime': [{'resource': 'K', 'from': 2, 'to': 10}, {'machine': 'P', 'from': 12, 'to': 14}],
                'jobs': [{'id': 'A', 'resource': 'K', 'duration': 6}, {'id': 'B', 'duration': 20}]""");
        ParallelPlan plan = TimedPlans.plan(problem, "A P 0 16", "B oven 0 20");

        assertThat(plan.check().violations()).isEmpty();
        assertThat(sheet(plan, "resource load")).endsWith("K|1|1|60|1|0|6|0|0");
        assertThat(sheet(plan, "bottleneck lines")).endsWith("P|1|0|0|6|0|16");
    }

    @Test
    void aMoldIsHeldFromTheStartIfThePressBeginsWithItsProduct() {
        ParallelProblem problem = Examples.parallel(folder, """
                'machines': [{'id': 'P', 'initialProduct': 'red'}],
                'jobs': [{'id': 'A', 'product': 'red', 'resource': 'K', 'duration': 2, 'release': 6}]""");

        assertThat(sheet(TimedPlans.plan(problem, "A P 6 8"), "resource load")).endsWith("K|1|1|100|1|0|2|0|6");
        assertThat(sheet(TimedPlans.plan(problem, "A P 6 6 6 8 remount"), "resource load"))
                .endsWith("K|1|1|25|1|0|2|0|0");
    }

    @Test
    void ordersAreCountedOnceAndLatenessFallsOnTheLineThatHeldThemUp() {
        ParallelPlan plan = TimedPlans.routed(folder);

        assertThat(Telar.summary(TimedPlans.checked(plan)))
                .contains("3 jobs in 7 steps on 3 machines", "Late jobs       2 of 3", "Bottleneck      cut")
                .doesNotContain("Split jobs", "Resource");
        assertThat(sheet(plan, "bottleneck lines"))
                .endsWith("cut|2|2|6|10|0|10", "pack|1|0|0|6|0|20", "sew|2|0|0|12|0|17");
        assertThat(sheet(plan, "bottleneck products")).endsWith("shirt|2|1|5|22|0|17");
        assertThat(sheet(plan, "run list"))
                .contains(
                        "Line|Step|Do|Order|Route step|Product|Quantity|From|To|customer",
                        "sew|2|make|A|30|shirt||10|11|Ana");
    }

    @Test
    void aPlanWithStepsMissingUnknownOrMisplacedIsStillReported() {
        ParallelPlan plan = TimedPlans.plan(
                TimedPlans.routed(folder).problem(),
                "B/20 pack 0 5",
                "B/99 cut 3 30",
                "B/30 sew 2 3",
                "B/30 nowhere 0 1",
                "A cut 0 5",
                "kit cut 0 40");

        assertThat(sheet(plan, "late orders"))
                .extracting(row -> row.split("\\|", 2)[0])
                .containsExactly("Order", "kit", "B");
        Telar.write(TimedPlans.checked(plan), folder.resolve("plan.html"));
        assertThat(folder.resolve("plan.html")).content().contains("Broken rules", "Gantt chart");
    }

    @Test
    void randomPlansOfTinyProblemsHaveLoadsAndCausesThatAgreeWithTheChecker() {
        Set<Delay.Cause> causes = EnumSet.noneOf(Delay.Cause.class);
        for (int seed = 0; seed < 600; seed++) {
            ParallelPlan plan = randomPlan(TinyCoupledProblems.draw(seed), new Random(seed));
            Result result = TimedPlans.checked(plan);
            ResourceRule rule = plan.problem().resourceRule();
            Occupancy occupancy = new Occupancy(plan);
            boolean fits = result.verdict().violations().stream()
                    .noneMatch(broken -> Set.of("capacity", "remount").contains(broken.rule()));

            assertThat(occupancy.loads().stream()
                            .allMatch(load -> load.peak() <= rule.capacity(load.resource()) && load.share() < 1 + 1e-9))
                    .as("seed %d", seed)
                    .isEqualTo(fits);
            for (Delay delay : plan.delays()) {
                causes.add(delay.cause());
                assertThat(delay.explanation())
                        .as("seed %d", seed)
                        .doesNotContain("null", " -", " 0 minutes", "behind .");
                if (delay.cause() == Delay.Cause.MOLD) {
                    assertThat(occupancy
                                    .needs(delay.heldUp())
                                    .amountOf(rule.index(delay.waitedFor()), Need.Use.MOUNTED))
                            .isPositive();
                }
            }
            assertThat(Telar.summary(result).contains("Resource load")).isEqualTo(rule.isUsed());
        }
        assertThat(causes)
                .contains(Delay.Cause.MOLD, Delay.Cause.CREW, Delay.Cause.EARLIER_STEP, Delay.Cause.PRECEDING_JOB);
    }

    private static ParallelPlan randomPlan(ParallelProblem problem, Random random) {
        RouteRule routes = problem.routeRule();
        List<Task> tasks = new ArrayList<>();
        for (int job : routes.inPrecedenceOrder()) {
            for (int step = 0; step < routes.stepCount(job); step++) {
                int[] able = routes.machines(job, step);
                String machine = problem.machines()
                        .get(able[random.nextInt(able.length)])
                        .id();
                tasks.add(Task.untimed(problem.jobs().get(job).id(), routes.stepNumber(job, step), machine, null));
            }
        }
        return new ParallelPlan(problem, tasks).retimed();
    }

    /** The header and the rows, with their cells joined. */
    private static List<String> sheet(ParallelPlan plan, String name) {
        OutputTable sheet = new ParallelReport(plan, TimedPlans.checked(plan))
                .sheets().stream()
                        .filter(each -> each.name().equals(name))
                        .findFirst()
                        .orElseThrow();
        return Stream.<List<?>>concat(Stream.of(sheet.header()), sheet.rows().stream())
                .map(row -> row.stream()
                        .map(cell -> cell == null ? "" : OutputTable.spell(cell))
                        .collect(Collectors.joining("|")))
                .toList();
    }
}

package dev.telar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.telar.flowshop.Shops;
import dev.telar.flowshop.model.FlowJob;
import dev.telar.flowshop.model.FlowShopPlan;
import dev.telar.flowshop.model.FlowShopProblem;
import dev.telar.model.Change;
import dev.telar.model.Problem;
import dev.telar.model.ReadOptions;
import dev.telar.model.Result;
import dev.telar.model.Violation;
import dev.telar.parallel.RandomProblems;
import dev.telar.parallel.model.ParallelPlan;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Task;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tomorrow's plan from today's, for every problem type. */
class ReplanTest {

    private static final String MACHINES = "'machines': [{'id': 'M'}, {'id': 'N'}], ";

    @TempDir
    private Path folder;

    private final List<String> warnings = new ArrayList<>();

    @Test
    void frozenJobsKeepTheirPlacesAndTheBoundHoldsGivenThem() {
        Path earlier = Examples.write(
                folder, "old.csv", "job,machine,start,lateness\ndone,M,0,\nA,M,4,-1\nB,M,9,-1\nC,N,0,-1\n");
        ParallelProblem today = Examples.parallel(folder, MACHINES + """
                'jobs': [{'id': 'A', 'duration': 5, 'due': 10}, {'id': 'B', 'duration': 2, 'due': 4},
                  {'id': 'C', 'duration': 3, 'due': 9}, {'id': 'rush', 'duration': 1, 'due': 1, 'weight': 9}]""");

        Result free = replan(today, earlier, null, 1);
        Result frozen = replan(today, earlier, "5", 1);

        // A holds M until 5, so after C both rush and B go to N, and end 3 and 2 late.
        assertThat(free.objective()).isZero();
        assertThat(tasks(frozen)).containsExactly("M A", "N C", "N rush", "N B");
        assertThat(frozen.objective()).isEqualByComparingTo("29");
        assertThat(frozen.optimal()).isTrue();
        assertThat(Telar.summary(frozen)).contains("1 new, 1 finished, 2 frozen, 1 changed machine, 1 became late");
    }

    @Test
    void aReorderedPlanIsNotFrozenByItsOldStarts() {
        Path earlier = Examples.write(folder, "old.csv", "job,machine,start\nB,M,9\nA,M,0\n");
        ParallelProblem today = Examples.parallel(
                folder, MACHINES + "'jobs': [{'id': 'A', 'duration': 9}, {'id': 'B', 'duration': 1}]");

        assertThatThrownBy(() -> replan(today, earlier, "1", 1))
                .hasMessageContainingAll("line 3", "\"A\" starts at 0, before the row above it", "telar check");
        replan(today, earlier, "10", 1);
        assertThat(warnings).singleElement().asString().contains("line 3", "telar check");
    }

    @Test
    void withoutASearchTheOrderStaysAndANewJobGoesWhereItCostsLeast() {
        Path earlier = Examples.write(folder, "old.csv", "job,machine\nB,M\nA,M\nC,gone\n");
        ParallelProblem today = Examples.parallel(folder, MACHINES + """
                'jobs': [{'id': 'A', 'duration': 1, 'due': 1}, {'id': 'B', 'duration': 5, 'due': 9},
                  {'id': 'C', 'duration': 9, 'due': 9}, {'id': 'new', 'duration': 1, 'due': 10}]""");

        Result result = Telar.replan(
                today, earlier, null, ReadOptions.defaults(), Examples.steps(0).withConfig("edd"));

        assertThat(tasks(result)).containsExactly("M B", "M A", "M new", "N C");
    }

    @Test
    void aRunningSplitJobKeepsItsLotsWithWhatRemainsOfItsQuantity() {
        Path earlier = Examples.write(folder, "old.csv", "job,machine,start,quantity\nS,M,0,60\nA,N,7,\nS,N,9,40\n");
        ParallelProblem today = Examples.parallel(
                folder,
                MACHINES
                        + "'jobs': [{'id': 'S', 'duration': 10, 'quantity':"
                        + " 50, 'minLot': 10}, {'id': 'A', 'duration': 1}]");

        Result result = replan(today, earlier, "1", 1);

        assertThat(((ParallelPlan) result.plan()).tasks())
                .extracting(Task::job, Task::quantity, Task::end)
                .containsExactly(
                        tuple("S", BigDecimal.valueOf(30), 6_000L),
                        tuple("A", null, 1_000L),
                        tuple("S", BigDecimal.valueOf(20), 5_000L));
        assertThat(warnings).singleElement().asString().contains("1 job with a later start had to be frozen too");
    }

    @Test
    void frozenLotsThatEndBetweenWholeUnitsDoNotRoundTheBoundUp() {
        Path earlier = Examples.write(folder, "old.csv", "job,machine,start,quantity\nS,M,0,2\nS,N,0,1\n");
        ParallelProblem today = Examples.parallel(folder, MACHINES + """
                'objective': 'flowTime', 'jobs': [{'id': 'S', 'duration': 10, 'quantity': 3, 'minLot': 1},
                  {'id': 'F', 'duration': 1, 'release': 20}]""");

        Result result = replan(today, earlier, "1", 1);

        // S ends with its lot of two thirds, and F takes 1.
        assertThat(result.objective()).isEqualByComparingTo("7.667");
        assertThat(result.bound()).isEqualByComparingTo("7.667");
    }

    @Test
    void aPlanMayHaveATitleInBracketsAndARowOfTotals() {
        Path plan = Examples.write(folder, "old.csv", "[draft]\njob,machine,lateness\nA,M,2\nB,M,3\nTotal,,5\n");
        ParallelProblem today = Examples.parallel(
                folder, MACHINES + "'jobs': [{'id': 'A', 'duration': 9}, {'id': 'B', 'duration': 1}]");

        assertThat(Telar.check(today, plan).objective()).isEqualByComparingTo("10");
    }

    @ParameterizedTest
    @CsvSource({"80, 40 40, 0", "79, 79, 1"})
    void aFrozenJobKeepsItsLotsWhileMinLotAllowsAndElseSaysSo(int quantity, String lots, int warned) {
        Path earlier = Examples.write(folder, "old.csv", "job,machine,start,quantity\nS,M,0,60\nS,N,0,40\n");
        ParallelProblem today = Examples.parallel(
                folder, MACHINES + "'jobs': [{'id': 'S', 'duration': 8, 'minLot': 40, 'quantity': " + quantity + "}]");

        ParallelPlan plan = (ParallelPlan) replan(today, earlier, "1", 1).plan();

        assertThat(plan.tasks()).map(task -> String.valueOf(task.quantity())).containsExactly(lots.split(" "));
        assertThat(warnings).hasSize(warned).allMatch(warning -> warning.contains("fewer lots"));
    }

    @Test
    void aPlanOfOtherJobsDrawsAWarning() {
        Path earlier = Examples.write(folder, "old.csv", "job,machine\nZ,M\n");

        replan(Examples.parallel(folder, MACHINES + "'jobs': [{'id': 'A', 'duration': 9}]"), earlier, null, 1);

        assertThat(warnings).singleElement().asString().contains("old.csv: no row of this plan could be used");
    }

    @Test
    void aReorderedFlowShopIsNotFrozenByItsOldStartsEither() {
        Problem shop = Telar.read(Examples.write(folder, "shop.csv", "job,cut,sew\nA,9,1\nB,1,1\n"));
        Path earlier = Examples.write(folder, "old.csv", "job,machine,start\nB,cut,9\nA,cut,0\n");

        assertThatThrownBy(() -> replan(shop, earlier, "1", 1)).hasMessageContainingAll("line 3", "telar check");
    }

    @ParameterizedTest
    @CsvSource({"workshop, csv", "workshop, xlsx", "injection-plant, xlsx", "failing-machine, xlsx"})
    void aPlanGivenAsAProblemIsToldAsSuch(String name, String format) {
        Path plan = folder.resolve("plan." + format);
        Telar.write(Telar.solve(Telar.read(Path.of("data", name + ".json")), Examples.steps(0)), plan);

        assertThatThrownBy(() -> Telar.read(plan)).hasMessageContaining("this file is a plan");
    }

    @Test
    void anyPlanInAnyFormatIsAStartThatOnlyImprovesAndFreezesAsItWas() {
        for (long seed = 0; seed < 24; seed++) {
            ParallelProblem problem = RandomProblems.of(seed, 18, 3);
            Result before = Telar.solve(problem, Examples.steps(1).withConfig(seed % 2 == 0 ? "default" : "edd"));
            Path earlier =
                    folder.resolve("old." + List.of("json", "csv", "xlsx").get((int) seed % 3));
            Telar.write(before, earlier);
            List<Task> tasks = ((ParallelPlan) before.plan()).tasks();
            long until = tasks.stream().mapToLong(Task::start).sorted().toArray()[tasks.size() / 3];

            Result after = replan(problem, earlier, problem.timeline().format(until), 1);

            assertThat(after.objective())
                    .isLessThanOrEqualTo(before.objective())
                    .isGreaterThanOrEqualTo(after.bound());
            assertThat(((ParallelPlan) after.plan()).tasks())
                    .as("seed %d", seed)
                    .containsAll(
                            tasks.stream().filter(task -> task.start() < until).toList());
        }
    }

    @Test
    void aFlowShopWithAFrozenHeadHasTheOptimumOfEnumeration() {
        for (long seed = 0; seed < 40; seed++) {
            FlowShopProblem problem = Shops.varied(seed, 6);
            Result before = Telar.solve(problem, Examples.steps(1).withConfig("fifo"));
            Path earlier =
                    folder.resolve("old." + List.of("json", "csv", "xlsx").get((int) seed % 3));
            Telar.write(before, earlier);
            FlowShopPlan plan = (FlowShopPlan) before.plan();
            String until = problem.timeline()
                    .format(plan.operations().get(plan.sequence().size() / 2).start() + seed % 2);

            Result after = replan(problem, earlier, until, 50);

            List<String> head = plan.sequence().subList(0, after.changes().get(Change.FROZEN));
            assertThat(((FlowShopPlan) after.plan()).sequence().subList(0, head.size()))
                    .isEqualTo(head);
            assertThat(after.objective()).isEqualByComparingTo(least(problem, head));
            assertThat(after.optimal()).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({"print-shop, neh", "injection-plant, greedy", "failing-machine, h1"})
    void theOtherTypesKeepAnEarlierPlanAndReadItsWorkbookBack(String name, String construction) {
        Problem problem = Telar.read(Path.of("data", name + ".json"));
        Result before = Telar.solve(problem, Examples.steps(5));
        Path earlier = folder.resolve("old.xlsx");
        Telar.write(before, earlier);

        Result after = Telar.replan(
                problem,
                earlier,
                null,
                ReadOptions.defaults(),
                Examples.steps(1).withConfig(construction));

        assertThat(after.objective()).isEqualTo(before.objective());
        assertThat(after.changes().values()).isNotEmpty().containsOnly(0);
        assertThat(Telar.check(problem, earlier, warnings::add).verdict()).isEqualTo(before.verdict());
        assertThat(warnings).isEmpty();
    }

    @Test
    void aWorkbookPlanThatWasEditedSaysWhatItBreaksAndCosts() throws IOException {
        Problem problem = Telar.read(Examples.WORKSHOP);
        Path plan = folder.resolve("plan.xlsx");
        Telar.write(Telar.solve(problem, Examples.steps(1)), plan);
        try (FileSystem zip = FileSystems.newFileSystem(plan)) {
            Path strings = zip.getPath("xl/sharedStrings.xml");
            Files.writeString(
                    strings,
                    Files.readString(strings)
                            .replace(">A-101<", ">swap<")
                            .replace(">A-108<", ">A-101<")
                            .replace(">swap<", ">A-108<"));
        }

        Result edited = Telar.check(problem, plan, warnings::add);

        assertThat(edited.verdict().violations()).extracting(Violation::rule).contains("pin");
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("states an objective of 37.017")
                .endsWith(" more.");
    }

    private Result replan(Problem problem, Path earlier, String until, int steps) {
        return Telar.replan(
                problem, earlier, until, ReadOptions.defaults().withWarnings(warnings::add), Examples.steps(steps));
    }

    private static BigDecimal least(FlowShopProblem problem, List<String> head) {
        return problem.jobs().stream()
                .map(FlowJob::id)
                .filter(id -> !head.contains(id))
                .map(id -> least(
                        problem, Stream.concat(head.stream(), Stream.of(id)).toList()))
                .min(Comparator.naturalOrder())
                .orElseGet(() -> FlowShopPlan.earliest(problem, head).check().objective());
    }

    private static List<String> tasks(Result result) {
        return ((ParallelPlan) result.plan())
                .tasks().stream().map(task -> task.machine() + " " + task.job()).toList();
    }
}

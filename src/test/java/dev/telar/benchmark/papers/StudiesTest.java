package dev.telar.benchmark.papers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudiesTest {

    private static final Duration UNUSED = Duration.ZERO;
    private static final double ROUNDING = 1e-6;

    private record Ran(ExperimentScores scores, String text) {}

    @Test
    void noCombinationBeatsTheProvenOptimum() {
        Ran first = run(new BicriteriaStudy(List.of(new BicriteriaStudy.Size(7, 2)), 1, 1, 0, UNUSED), 0);

        assertThat(first.scores().all()).hasSize(1).allSatisfy(each -> {
            assertThat(each.of("default")).isEqualTo(each.bound());
            noneIsBelow(each, each.bound());
        });
        assertThat(first.text()).contains("7 x 2", "pseudo-spt-machine", "timefold");
    }

    @Test
    void tableOneStandsBesideOurIndex() {
        String text = report(
                BicriteriaStudy.QUICK,
                1,
                Map.of(
                        "cr-ssa",
                        200.0,
                        "cr-machine",
                        100.0,
                        "pseudo-cr-ssa",
                        150.0,
                        "pseudo-cr-machine",
                        160.0,
                        "random-ssa",
                        180.0,
                        "random-machine",
                        110.0,
                        "default",
                        90.0));

        assertThat(text)
                .contains(
                        "cr-ssa 1.00 0.69 1.00 0.73 1.00 0.73",
                        "random-machine 0.10 0.15 0.10 0.17 0.10 0.24",
                        "default -0.10 - ",
                        "Does not hold: the machine neighbourhood",
                        "6 of 9 pairs");
    }

    @Test
    void theFullFirstTestTakesEveryCollectionOnce() {
        Study study = new BicriteriaStudy(List.of(new BicriteriaStudy.Size(2, 2)), 48, 1, 0, UNUSED);

        assertThat(study.experiments(0).get(0).problems().stream()
                        .map(drawn -> drawn.generator().apply(0).get("name")))
                .hasSize(48)
                .doesNotHaveDuplicates();
    }

    @Test
    void noLargeScaleMethodBeatsTheBound() {
        Study study = new LargeScaleStudy(List.of(100), 1, List.of(1), UNUSED);
        Ran ramp = run(study, 0);
        Ran plant = run(study, 1);

        noneIsBelow(ramp.scores().all().get(0), ramp.scores().all().get(0).bound());
        noneIsBelow(plant.scores().all().get(0), plant.scores().all().get(0).bound());
        assertThat(ramp.text())
                .containsPattern(" 100 \\S+ 10.98 \\S+ 10.03 \\S+ 1.09 ")
                .doesNotContain("above 3,000");
        assertThat(plant.text()).containsPattern(" 1 \\S+ 20.8 \\S+ 8.4 \\S+ 8.4 ");
    }

    @Test
    void chapterThreeRemovesFiveJobs() {
        Method ig = LargeScaleStudy.QUICK
                .experiments(0)
                .get(0)
                .problems()
                .get(0)
                .methods()
                .get(1);

        assertThat(ig.xml("parallel")).contains("name=\"alpha\" value=\"5\"").doesNotContain("value=\"2%\"");
    }

    @Test
    void largeScaleFindingsFollowTheFigures() {
        assertThat(report(LargeScaleStudy.QUICK, 0, Map.of("genetic", 120.0, "ig", 60.0)))
                .contains(
                        "5,000 2.00 663.44 1.00 461.14 2.00 1.44", "Holds: ig beats", "Does not hold: they are within");
        assertThat(report(LargeScaleStudy.QUICK, 0, Map.of("genetic", 57.0, "ig", 60.0)))
                .contains("Does not hold: ig beats", "Holds: they are within");
        assertThat(report(LargeScaleStudy.QUICK, 1, Map.of("ig", 9.0, "ig-coin", 8.0, "ig-adaptive", 8.0)))
                .contains("Holds: no rule");
        assertThat(report(LargeScaleStudy.QUICK, 1, Map.of("ig", 7.0, "ig-coin", 8.0, "ig-adaptive", 8.0)))
                .contains("Does not hold: no rule");
    }

    @Test
    void noHeuristicBeatsTheHedgingOptimum() {
        Ran ran = run(new HedgingStudy(10, 1, UNUSED), 0);

        assertThat(ran.scores().all()).hasSize(1).allSatisfy(each -> {
            noneIsBelow(each, each.of("exact"));
            assertThat(each.of("h236")).isEqualTo(each.least(List.of("h2", "h3", "h6")));
        });
        assertThat(ran.text())
                .contains("exact 0.0 - 0.0 - 0.0 -", "the means rank h3 h6 h2 h1 h5 h7 h4")
                .containsPattern("h4 \\S+ 6.8 \\S+ 886.1 \\S+ 2,531.7");
    }

    @Test
    void noMoldsPlanPassesTheBound() {
        MoldsStudy.Size size =
                new MoldsStudy.Size(12, 8, 3, new MoldsStudy.Gaps(10.48, 2.83), new MoldsStudy.Gaps(40.55, 29.72));
        Ran ran = run(new MoldsStudy(List.of(size), 1, UNUSED), 0);

        assertThat(ran.scores().all())
                .hasSize(2)
                .allSatisfy(each ->
                        assertThat(each.objectives().values()).allMatch(worth -> worth > 0 && worth <= each.bound()));
        assertThat(ran.text()).containsPattern("12 x 8 x 3, 15% \\S+ \\S+ 40.55 \\S+ \\S+ 29.72");
        assertThat(report(MoldsStudy.QUICK, 0, Map.of("ils", 880.0)))
                .contains("200 x 120 x 25, 15% - 12.00 30.62 - - 25.90", "Does not hold: with 5%");
    }

    @Test
    void noFlowShopRuleBeatsTheOptimum() {
        Ran ran = run(new FlowShopStudy(List.of(6), List.of(3, 11), 1, UNUSED), 0);

        assertThat(ran.scores().in("small").all())
                .singleElement()
                .satisfies(each -> noneIsBelow(each, each.of("exact")));
        assertThat(ran.text()).contains("114.04 to 119.88").containsPattern("exact (\\S+) - \\1 97.67");
        assertThat(report(FlowShopStudy.QUICK, 0, Map.of("planifier", 200.0, "palmer", 198.0, "cds", 196.0)))
                .contains(
                        "Does not hold: the efficacy is above 100 against palmer (99.00)",
                        "Holds: the efficacy is above 97 against cds (98.00)");
    }

    @Test
    void aRunCountsItsSolvesAndFollowsItsSeed() {
        List<String> counts = new ArrayList<>();
        String text = text(4, (done, total) -> counts.add(done + "/" + total));

        assertThat(counts).hasSize(10).startsWith("0/9", "1/9").endsWith("9/9");
        assertThat(text)
                .contains("(2009): 9 runs, seed 4", "2 steps a run for default, timefold")
                .isEqualTo(text(4, (done, total) -> {}));
        assertThat(text(5, (done, total) -> {}).replace("seed 5", "seed 4")).isNotEqualTo(text);
    }

    /** The papers' counts of problems, times the timed methods. */
    @ParameterizedTest
    @CsvSource({"bicriteria, 4980", "large-scale, 157", "hedging, 2800", "molds, 80", "flowshop, 1100"})
    void fullIsThePapersSize(String study, int timedRuns) {
        assertThat(Reproduction.of(study, true, 0, Duration.ofSeconds(3)).timedTotal())
                .hasSeconds(3L * timedRuns);
    }

    private static String text(long seed, Reproduction.Listener listener) {
        StringBuilder text = new StringBuilder();
        new Reproduction(new FlowShopStudy(List.of(5), List.of(3), 1, UNUSED), seed, Examples.steps(2))
                .run(text::append, listener);
        return text.toString();
    }

    private static void noneIsBelow(ProblemScores each, double floor) {
        assertThat(each.objectives()).containsKeys("default", "timefold");
        assertThat(each.objectives().values()).allMatch(value -> value >= floor - ROUNDING);
    }

    private static Ran run(Study study, int index) {
        PaperExperiment experiment = study.experiments(0).get(index);
        ExperimentScores scores =
                new Reproduction(study, 0, Examples.steps(1)).run(experiment, warning -> {}, () -> {});
        return new Ran(scores, experiment.report().apply(scores).replaceAll(" +", " "));
    }

    /** The table if every problem gave these objectives, and a bound of 1,000. */
    private static String report(Study study, int index, Map<String, Double> objectives) {
        PaperExperiment experiment = study.experiments(0).get(index);
        List<ProblemScores> scores = experiment.problems().stream()
                .map(drawn -> new ProblemScores(drawn.group(), objectives, 1_000))
                .toList();
        return experiment.report().apply(new ExperimentScores(scores)).replaceAll(" +", " ");
    }
}

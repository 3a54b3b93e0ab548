package dev.telar.benchmark.papers;

import dev.telar.parallel.io.ParallelTables;
import dev.telar.parallel.io.ThesisProblems;
import dev.telar.report.Words;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The two experiments of Sotelo's thesis: genetic against iterated greedy as jobs grow (chapter III), and three rules
 * of destruction (chapter IV).
 *
 * @param sizes numbers of jobs, among the thesis's
 * @param dataSets the problems of each size
 * @param plants among 1 to 5
 */
record LargeScaleStudy(List<Integer> sizes, int dataSets, List<Integer> plants, Duration budget) implements Study {

    private static final List<Integer> SIZES =
            List.of(100, 500, 1_000, 1_500, 2_000, 2_500, 3_000, 3_500, 4_000, 4_500, 5_000);
    private static final List<Integer> PLANTS = List.of(1, 2, 3, 4, 5);

    static final LargeScaleStudy QUICK =
            new LargeScaleStudy(List.of(100, 1_000, 3_000, 4_000, 5_000), 1, PLANTS, Duration.ofMillis(800));
    static final LargeScaleStudy FULL = new LargeScaleStudy(SIZES, 3, PLANTS, Duration.ofMinutes(30));

    private static final int MACHINES = 50;
    private static final String GENETIC = "genetic";
    private static final String IG = "ig";
    private static final List<String> RULES = List.of(IG, "ig-coin", "ig-adaptive");

    /** The thesis finds the two methods about equally good up to this number of jobs. */
    private static final int SIMILAR_UP_TO = 3_000;

    /** The relative difference that counts as equal. Up to that size, the thesis's own means differ by at most 9.4%. */
    private static final double SIMILAR_WITHIN = 0.1;

    /**
     * Table 1 of chapter III, by data set and size. Its unit is printed as minutes, but fits its data only as hours.
     */
    private static final double[][] PAPER_GENETIC = {
        {11.11, 46.00, 91.22, 134.61, 179.74, 222.09, 264.47, 325.92, 433.08, 532.69, 640.13},
        {10.65, 44.94, 89.86, 134.89, 178.90, 223.46, 268.21, 350.44, 455.18, 555.37, 663.29},
        {11.17, 48.26, 95.58, 141.62, 190.06, 236.93, 285.66, 366.95, 487.72, 572.72, 686.91}
    };

    private static final double[][] PAPER_IG = {
        {10.10, 47.61, 94.58, 137.98, 185.89, 225.07, 268.96, 314.19, 358.44, 403.82, 444.69},
        {9.68, 46.82, 93.66, 138.93, 183.53, 228.61, 275.93, 318.03, 360.44, 404.01, 454.42},
        {10.31, 50.96, 102.16, 145.75, 193.29, 241.67, 289.64, 340.06, 391.84, 439.74, 484.32}
    };

    /** Table 3 of chapter IV, by plant and rule. */
    private static final double[][] PAPER_RULES = {
        {20.8, 8.4, 8.4}, {255.9, 163.8, 163.6}, {240.5, 153.0, 136.3}, {419.1, 331.1, 316.4}, {458.3, 458.3, 326.3}
    };

    @Override
    public String source() {
        return "Sotelo's thesis";
    }

    @Override
    public List<PaperExperiment> experiments(long seed) {
        List<Method> rivals =
                Method.withOurs(Stream.of(Method.timed(GENETIC), new Method(IG, true, Map.of("alpha", "5"))));
        List<DrawnProblem> ramp = new ArrayList<>();
        for (int jobs : sizes) {
            for (int set = 0; set < dataSets; set++) {
                ramp.add(new DrawnProblem(
                        Words.number(jobs),
                        seed + set,
                        drawn -> ThesisProblems.ramp(jobs, MACHINES, drawn),
                        ParallelTables::read,
                        rivals));
            }
        }
        List<Method> variants = Method.withOurs(RULES.stream().map(Method::timed));
        List<DrawnProblem> rules = plants.stream()
                .map(String::valueOf)
                .map(plant -> new DrawnProblem(
                        plant, seed, drawn -> ThesisProblems.plant(plant, drawn), ParallelTables::read, variants))
                .toList();
        return List.of(
                new PaperExperiment(
                        "Chapter III: " + MACHINES + " machines, " + Words.count(dataSets, "problem")
                                + " of each size; ig removes 5 jobs.",
                        ramp,
                        this::growth),
                new PaperExperiment(
                        "Chapter IV: a drawn plant for each of the thesis's sizes; the rules remove 2% of the jobs.",
                        rules, this::destruction));
    }

    private String growth(ExperimentScores scores) {
        FindingsTable table = new FindingsTable(
                        "Maximum lateness in hours. The thesis's is its mean of 3 problems, at 30 minutes a run.")
                .row("jobs", GENETIC, FindingsTable.PAPER, IG, FindingsTable.PAPER, "genetic/ig", FindingsTable.PAPER);
        table.add("default", "timefold", "bound");
        for (int jobs : sizes) {
            ExperimentScores size = scores.in(Words.number(jobs));
            double genetic = paperMean(PAPER_GENETIC, jobs);
            double ig = paperMean(PAPER_IG, jobs);
            table.row(Words.number(jobs))
                    .add(2, hours(size, GENETIC), genetic, hours(size, IG), ig, ratio(scores, jobs), genetic / ig);
            addOurs(table, 2, size);
        }
        return table.findingForAll(
                        "ig beats genetic above 3,000 jobs",
                        sizes.stream().filter(jobs -> jobs > SIMILAR_UP_TO).toList(),
                        "size",
                        jobs -> ratio(scores, jobs) > 1)
                .findingForAll(
                        "they are within 10% of each other up to 3,000 jobs",
                        sizes.stream().filter(jobs -> jobs <= SIMILAR_UP_TO).toList(),
                        "size",
                        jobs -> Math.abs(ratio(scores, jobs) - 1) <= SIMILAR_WITHIN)
                .toString();
    }

    private String destruction(ExperimentScores scores) {
        FindingsTable table = new FindingsTable("Maximum lateness, ours in hours. The thesis's plants"
                        + " are private, so compare only the order of the rules.")
                .row("plant");
        RULES.forEach(rule -> table.add(rule, FindingsTable.PAPER));
        table.add("default", "timefold", "bound");
        for (int plant : plants) {
            ExperimentScores one = scores.in(String.valueOf(plant));
            table.row(String.valueOf(plant));
            for (int rule = 0; rule < RULES.size(); rule++) {
                table.add(1, hours(one, RULES.get(rule)), PAPER_RULES[plant - 1][rule]);
            }
            addOurs(table, 1, one);
        }
        return table.findingForAll(
                        "no rule beats ig-adaptive",
                        scores.all(),
                        "plant",
                        plant -> plant.of("ig-adaptive") <= plant.least(RULES))
                .toString();
    }

    private static void addOurs(FindingsTable table, int decimals, ExperimentScores scores) {
        table.add(
                decimals, hours(scores, "default"), hours(scores, "timefold"), scores.mean(ProblemScores::bound) / 60);
    }

    private static double ratio(ExperimentScores scores, int jobs) {
        ExperimentScores size = scores.in(Words.number(jobs));
        return size.mean(GENETIC) / size.mean(IG);
    }

    private static double hours(ExperimentScores scores, String config) {
        return scores.mean(config) / 60;
    }

    private static double paperMean(double[][] table, int jobs) {
        return Arrays.stream(table)
                .mapToDouble(set -> set[SIZES.indexOf(jobs)])
                .average()
                .orElseThrow();
    }
}

package dev.telar.benchmark.papers;

import dev.telar.parallel.io.BicriteriaCollection;
import dev.telar.parallel.io.ParallelTables;
import dev.telar.report.Words;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.Stream;

/**
 * The two tests of Ribas, Companys and Mateo (2009), section 5: three starts, each with two improvements.
 *
 * @param collections how many of the 48 collections the first test takes for each size
 * @param firstProblems the problems of a collection in the first test
 * @param secondProblems those in the second
 */
record BicriteriaStudy(List<Size> sizes, int collections, int firstProblems, int secondProblems, Duration budget)
        implements Study {

    /** The size of a problem of the first test. */
    record Size(int jobs, int machines) {}

    private static final List<Size> SIZES =
            List.of(new Size(15, 2), new Size(20, 2), new Size(20, 3), new Size(50, 3), new Size(50, 4));

    static final BicriteriaStudy QUICK = new BicriteriaStudy(SIZES, 4, 1, 2, Duration.ofMillis(250));
    static final BicriteriaStudy FULL =
            new BicriteriaStudy(SIZES, 48, BicriteriaCollection.SIZE, BicriteriaCollection.SIZE, Duration.ofSeconds(1));

    private static final List<String> FIRST_STARTS = List.of("spt", "pseudo-spt", "random");
    private static final List<String> SECOND_STARTS = List.of("cr", "pseudo-cr", "random");
    private static final String SSA = "-ssa";
    private static final String MACHINE = "-machine";

    /** The paper does not give the first test's alpha. */
    private static final BigDecimal FIRST_ALPHA = new BigDecimal("0.5");

    private static final List<String> ALPHAS = List.of("0.9", "0.95", "0.97");
    private static final List<String> LATE_COLLECTIONS = List.of("3588", "3888", "3188");
    private static final int SECOND_JOBS = 50;

    /** The means of Table 1, by alpha and combination. */
    private static final double[][] TABLE_1 = {
        {0.69, 0.14, 0.70, 0.15, 0.76, 0.15},
        {0.73, 0.16, 0.71, 0.10, 0.83, 0.17},
        {0.73, 0.13, 0.74, 0.10, 0.81, 0.24}
    };

    /**
     * The collections are sampled at this stride. It is coprime with 48, so it reaches them all, and even a short
     * sample varies the setup ratio, the tardiness factor T and the due date range R.
     */
    private static final int STRIDE = 13;

    @Override
    public String source() {
        return "Ribas, Companys and Mateo (2009)";
    }

    @Override
    public List<PaperExperiment> experiments(long seed) {
        List<DrawnProblem> first = new ArrayList<>();
        for (Size size : sizes) {
            List<BicriteriaCollection> all = BicriteriaCollection.all(size.machines());
            for (int i = 0; i < collections; i++) {
                BicriteriaCollection collection =
                        all.get((sizes.indexOf(size) * collections + i) * STRIDE % all.size());
                for (int problem = 0; problem < firstProblems; problem++) {
                    first.add(drawn(
                            size.jobs() + " x " + size.machines(),
                            seed + problem,
                            drawn -> collection.generate(size.jobs(), FIRST_ALPHA, drawn),
                            FIRST_STARTS));
                }
            }
        }
        List<DrawnProblem> second = new ArrayList<>();
        for (String alpha : ALPHAS) {
            for (String code : LATE_COLLECTIONS) {
                for (int problem = 0; problem < secondProblems; problem++) {
                    second.add(drawn(
                            "alpha " + alpha,
                            seed + problem,
                            drawn -> BicriteriaCollection.named(code)
                                    .generate(SECOND_JOBS, new BigDecimal(alpha), drawn),
                            SECOND_STARTS));
                }
            }
        }
        return List.of(
                new PaperExperiment(
                        "First test: for each size (jobs x machines), " + collections + " of the 48 collections, "
                                + Words.count(firstProblems, "problem") + " of each, alpha " + FIRST_ALPHA + ".",
                        first,
                        BicriteriaStudy::firstTest),
                new PaperExperiment(
                        "Table 1: " + SECOND_JOBS + " jobs on 3 machines, collections "
                                + String.join(", ", LATE_COLLECTIONS) + ", " + Words.count(secondProblems, "problem")
                                + " of each.",
                        second,
                        BicriteriaStudy::secondTest));
    }

    private static DrawnProblem drawn(
            String group, long seed, LongFunction<Map<String, Object>> generator, List<String> starts) {
        return new DrawnProblem(group, seed, generator, ParallelTables::read, Method.untilDone(combinations(starts)));
    }

    private static String firstTest(ExperimentScores scores) {
        List<String> six = combinations(FIRST_STARTS);
        List<String> groups = scores.groups();
        FindingsTable table = new FindingsTable("Mean I index: 0 is the best of the six, and 1 the"
                        + " worst. The paper has only charts for this test.")
                .row("config");
        groups.forEach(table::add);
        for (Method method : Method.untilDone(six)) {
            table.row(method.config());
            groups.forEach(group -> table.add(2, index(scores.in(group), method.config(), six)));
        }
        long wins = groups.stream()
                .map(scores::in)
                .filter(size ->
                        six.stream().allMatch(rival -> index(size, "random" + MACHINE, six) <= index(size, rival, six)))
                .count();
        return machineBeatsSsa(table, scores, FIRST_STARTS)
                .finding(
                        "random-machine is the best of the six for most sizes",
                        2 * wins > groups.size(),
                        "true of " + wins + " of " + Words.count(groups.size(), "size"))
                .toString();
    }

    private static String secondTest(ExperimentScores scores) {
        List<String> six = combinations(SECOND_STARTS);
        List<String> groups = scores.groups();
        FindingsTable table = new FindingsTable("Mean I index.").row("config");
        groups.forEach(group -> table.add(group, FindingsTable.PAPER));
        for (Method method : Method.untilDone(six)) {
            int column = six.indexOf(method.config());
            table.row(method.config());
            for (int alpha = 0; alpha < groups.size(); alpha++) {
                double paper = column < 0 ? Double.NaN : TABLE_1[alpha][column];
                table.add(2, index(scores.in(groups.get(alpha)), method.config(), six), paper);
            }
        }
        return machineBeatsSsa(table, scores, SECOND_STARTS).toString();
    }

    private static FindingsTable machineBeatsSsa(FindingsTable table, ExperimentScores scores, List<String> starts) {
        List<String> six = combinations(starts);
        List<Double> leads = scores.groups().stream()
                .map(scores::in)
                .flatMap(group -> starts.stream()
                        .map(start -> index(group, start + SSA, six) - index(group, start + MACHINE, six)))
                .toList();
        return table.findingForAll(
                "the machine neighbourhood beats SSA from the same start", leads, "pair", lead -> lead > 0);
    }

    private static double index(ExperimentScores scores, String config, List<String> six) {
        return scores.mean(each -> each.index(config, six));
    }

    private static List<String> combinations(List<String> starts) {
        return starts.stream()
                .flatMap(start -> Stream.of(start + SSA, start + MACHINE))
                .toList();
    }
}

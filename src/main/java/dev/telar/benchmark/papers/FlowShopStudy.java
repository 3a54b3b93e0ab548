package dev.telar.benchmark.papers;

import dev.telar.flowshop.io.FlowShopTables;
import dev.telar.flowshop.io.TaillardGenerator;
import dev.telar.report.Words;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The efficacy of Planifier, from Salamanca, Ortiz and López (2009), section 6. The paper gives no formula. Ours is the
 * other method's makespan as a percentage of Planifier's.
 *
 * @param problems how many for each number of jobs and of machines
 */
record FlowShopStudy(List<Integer> jobCounts, List<Integer> machineCounts, int problems, Duration budget)
        implements Study {

    private static final List<Integer> JOBS = List.of(3, 4, 5, 6, 8, 10, 15, 25, 50, 100);

    static final FlowShopStudy QUICK =
            new FlowShopStudy(JOBS, List.of(2, 4, 6, 10, 25, 100), 1, Duration.ofMillis(250));
    static final FlowShopStudy FULL =
            new FlowShopStudy(JOBS, List.of(2, 3, 4, 5, 6, 8, 10, 15, 25, 50, 100), 5, Duration.ofSeconds(1));

    private static final String PLANIFIER = "planifier";
    private static final String EXACT = "exact";
    private static final List<String> RULES = List.of("fifo", "spt", "lpt");
    private static final List<String> HEURISTICS = List.of(PLANIFIER, "fifo", "spt", "lpt", "palmer", "cds");
    private static final List<Method> WITH_OPTIMUM = Method.untilDone(
            Stream.concat(HEURISTICS.stream(), Stream.of(EXACT)).toList());

    /** The paper enumerates up to these sizes. */
    private static final int EXACT_JOBS = 15;

    private static final int EXACT_MACHINES = 10;
    private static final String SMALL = "small";
    private static final String LARGE = "larger";

    /** The paper's 98% confidence intervals of the efficacy, and its mean efficacy against the optimum. */
    private static final Map<String, String> PAPER = Map.of(
            "fifo",
            "114.04 to 119.88",
            "spt",
            "112.61 to 119.00",
            "lpt",
            "117.57 to 124.38",
            "palmer",
            "101.29 to 102.77",
            "cds",
            "98.42 to 99.65",
            EXACT,
            "97.67");

    @Override
    public String source() {
        return "Salamanca, Ortiz and López (2009)";
    }

    @Override
    public List<PaperExperiment> experiments(long seed) {
        List<DrawnProblem> drawn = new ArrayList<>();
        for (int jobs : jobCounts) {
            for (int machines : machineCounts) {
                boolean small = jobs <= EXACT_JOBS && machines <= EXACT_MACHINES;
                for (int problem = 0; problem < problems; problem++) {
                    drawn.add(new DrawnProblem(
                            small ? SMALL : LARGE,
                            seed + drawn.size(),
                            own -> TaillardGenerator.random(jobs, machines, own),
                            FlowShopTables::read,
                            small ? WITH_OPTIMUM : Method.untilDone(HEURISTICS)));
                }
            }
        }
        return List.of(new PaperExperiment(
                Words.count(problems, "problem") + " of each size: " + listed(jobCounts) + " jobs on "
                        + listed(machineCounts) + " machines.\nSmall is up to " + EXACT_JOBS + " jobs and "
                        + EXACT_MACHINES + " machines, where exact gives the optimum.",
                drawn,
                FlowShopStudy::report));
    }

    private static String report(ExperimentScores scores) {
        FindingsTable table = new FindingsTable(
                        "Efficacy: the mean makespan in percent of Planifier's. Above 100, Planifier is better.")
                .row("against", SMALL, LARGE, "all", FindingsTable.PAPER);
        for (Method method : WITH_OPTIMUM) {
            String config = method.config();
            if (!config.equals(PLANIFIER)) {
                table.row(config).add(2, efficacy(scores.in(SMALL), config), efficacy(scores.in(LARGE), config));
                table.add(2, efficacy(scores, config)).add(PAPER.getOrDefault(config, "-"));
            }
        }
        above(table, scores, 110, RULES);
        above(table, scores, 100, List.of("palmer"));
        above(table, scores, 97, List.of("cds"));
        above(table, scores, 97, List.of(EXACT));
        return table.toString();
    }

    private static void above(FindingsTable table, ExperimentScores scores, int floor, List<String> configs) {
        table.finding(
                "the efficacy is above " + floor + " against " + String.join(", ", configs),
                configs.stream().allMatch(config -> efficacy(scores, config) > floor),
                configs.stream()
                        .map(config -> FindingsTable.format(2, efficacy(scores, config)))
                        .collect(Collectors.joining(", ")));
    }

    private static double efficacy(ExperimentScores scores, String config) {
        return scores.mean(each -> each.percentOf(config, PLANIFIER));
    }

    private static String listed(List<Integer> counts) {
        return counts.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }
}

package dev.telar.benchmark.report;

import ai.timefold.solver.benchmark.config.report.BenchmarkReportConfig;
import ai.timefold.solver.benchmark.config.statistic.ProblemStatisticType;
import ai.timefold.solver.benchmark.config.statistic.SingleStatisticType;
import ai.timefold.solver.benchmark.impl.loader.InstanceProblemProvider;
import ai.timefold.solver.benchmark.impl.report.BenchmarkReportFactory;
import ai.timefold.solver.benchmark.impl.result.PlannerBenchmarkResult;
import ai.timefold.solver.benchmark.impl.result.ProblemBenchmarkResult;
import ai.timefold.solver.benchmark.impl.result.SingleBenchmarkResult;
import ai.timefold.solver.benchmark.impl.result.SolverBenchmarkResult;
import ai.timefold.solver.benchmark.impl.result.SubSingleBenchmarkResult;
import ai.timefold.solver.benchmark.impl.statistic.SubSingleStatistic;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.solver.ProblemSizeStatistics;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.impl.score.buildin.HardSoftLongScoreDefinition;
import dev.telar.benchmark.store.Labels;
import dev.telar.benchmark.store.Outcome;
import dev.telar.benchmark.store.RunList;
import dev.telar.benchmark.store.Statistics;
import dev.telar.benchmark.store.Trial;
import dev.telar.solver.config.XmlElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;

/** Timefold's own benchmark report on the stored runs of one type of problem. A missing run shows as failed. */
final class TimefoldReport {

    private final RunList runList;
    private final String type;
    private final Map<Trial, Outcome> outcomes;
    private final PlannerBenchmarkResult result = new PlannerBenchmarkResult();
    private final Map<SubSingleBenchmarkResult, Trial> runs = new LinkedHashMap<>();

    /** Shows a config as it was written, so that a report needs none of the classes that it names. */
    public static final class WrittenConfig extends SolverBenchmarkResult {

        private final String xml;

        WrittenConfig(PlannerBenchmarkResult parent, String xml) {
            super(parent);
            this.xml = xml;
        }

        @Override
        public String getSolverConfigAsString() {
            return xml;
        }
    }

    TimefoldReport(RunList runList, String type, Map<Trial, Outcome> outcomes) {
        this.runList = runList;
        this.type = type;
        this.outcomes = outcomes;
    }

    /** Replaces the folder with the report. */
    void write(Path folder) throws IOException {
        result.setName(runList.name() + ": " + type);
        result.setAggregation(false);
        result.setParallelBenchmarkCount(1);
        result.setWarmUpTimeMillisSpentLimit(0L);
        result.setStartingTimestamp(OffsetDateTime.now(ZoneId.systemDefault()));
        result.initSystemProperties();
        result.setUnifiedProblemBenchmarkResultList(new ArrayList<>());
        result.setSolverBenchmarkResultList(new ArrayList<>());
        Map<String, ProblemBenchmarkResult<Object>> problems = new HashMap<>();
        for (RunList.ConfigText config : runList.configs()) {
            if (config.type().equals(type)) {
                SolverBenchmarkResult solver = solver(config);
                Map<String, List<Trial>> byProblem = runList.runs().stream()
                        .filter(trial ->
                                trial.type().equals(type) && trial.config().equals(config.name()))
                        .collect(Collectors.groupingBy(Trial::problem, LinkedHashMap::new, Collectors.toList()));
                byProblem.forEach(
                        (name, trials) -> addRuns(solver, problems.computeIfAbsent(name, this::problem), trials));
            }
        }
        Path temporary = Files.createTempDirectory(folder.toAbsolutePath().getParent(), ".telar-");
        try {
            result.initBenchmarkReportDirectory(temporary.toFile());
            for (Map.Entry<SubSingleBenchmarkResult, Trial> run : runs.entrySet()) {
                fill(run.getKey(), outcomes.get(run.getValue()));
            }
            result.setBenchmarkTimeMillisSpent(runs.keySet().stream()
                    .mapToLong(run -> Math.max(0, run.getTimeMillisSpent()))
                    .sum());
            new BenchmarkReportFactory(
                            new BenchmarkReportConfig().withLocale(Locale.US).withSolverRankingType(runList.ranking()))
                    .buildBenchmarkReport(result)
                    .writeReport();
            Path written = result.getBenchmarkReportDirectory().toPath();
            OfflineAssets.serve(written);
            if (Files.exists(folder)) {
                Files.move(folder, temporary.resolve("earlier"));
            }
            Files.move(written, folder);
        } finally {
            FileUtils.deleteDirectory(temporary.toFile());
        }
    }

    private SolverBenchmarkResult solver(RunList.ConfigText config) {
        SolverBenchmarkResult solver = new WrittenConfig(result, config.xml());
        SolverConfig shown = new SolverConfig();
        XmlElement.parse(config.name(), config.xml())
                .children("environmentMode")
                .forEach(mode -> shown.setEnvironmentMode(EnvironmentMode.valueOf(mode.text())));
        solver.setName(Labels.safe(config.name()));
        solver.setSolverConfig(shown);
        solver.setScoreDefinition(new HardSoftLongScoreDefinition());
        solver.setSingleBenchmarkResultList(new ArrayList<>());
        result.getSolverBenchmarkResultList().add(solver);
        return solver;
    }

    private ProblemBenchmarkResult<Object> problem(String name) {
        ProblemBenchmarkResult<Object> problem = new ProblemBenchmarkResult<>(result);
        problem.setName(Labels.safe(name));
        problem.setProblemProvider(new InstanceProblemProvider<>());
        problem.setProblemStatisticList(statistics(ProblemStatisticType.class)
                .map(statistic -> statistic.buildProblemStatistic(problem))
                .toList());
        problem.setSingleBenchmarkResultList(new ArrayList<>());
        result.getUnifiedProblemBenchmarkResultList().add(problem);
        return problem;
    }

    private void addRuns(SolverBenchmarkResult solver, ProblemBenchmarkResult<Object> problem, List<Trial> trials) {
        SingleBenchmarkResult single = new SingleBenchmarkResult(solver, problem);
        single.setSubSingleBenchmarkResultList(new ArrayList<>());
        for (Trial trial : trials) {
            SubSingleBenchmarkResult run = new SubSingleBenchmarkResult(single, trial.repeat());
            run.setPureSubSingleStatisticList(statistics(SingleStatisticType.class)
                    .map(statistic -> statistic.buildPureSubSingleStatistic(run))
                    .toList());
            single.getSubSingleBenchmarkResultList().add(run);
            runs.put(run, trial);
        }
        single.initSubSingleStatisticMaps();
        solver.setSubSingleCount(trials.size());
        solver.getSingleBenchmarkResultList().add(single);
        problem.getSingleBenchmarkResultList().add(single);
    }

    private static void fill(SubSingleBenchmarkResult run, @Nullable Outcome outcome) throws IOException {
        run.setSucceeded(outcome != null);
        if (outcome == null) {
            return;
        }
        run.setScore(HardSoftLongScore.ofSoft(-outcome.cost()), true);
        run.setTimeMillisSpent(outcome.millis());
        run.setMoveEvaluationCount(outcome.moves());
        run.setScoreCalculationCount(outcome.scores());
        run.setUsedMemoryAfterInputSolution(outcome.memory());
        Outcome.Size size = outcome.size();
        ProblemBenchmarkResult<?> problem = run.getSingleBenchmarkResult().getProblemBenchmarkResult();
        problem.registerProblemSizeStatistics(
                new ProblemSizeStatistics(size.entities(), size.variables(), size.values(), size.scale()));
        for (SubSingleStatistic<?, ?> statistic :
                run.getEffectiveSubSingleStatisticMap().values()) {
            // Saving an empty point list writes the CSV file's header. The stored points are appended to that file,
            // from which the report reads them.
            statistic.initPointList();
            statistic.hibernatePointList();
            Files.write(
                    statistic.getCsvFile().toPath(),
                    outcome.statistics()
                            .getOrDefault(statistic.getStatisticType().name(), List.of()),
                    StandardOpenOption.APPEND);
        }
    }

    private <T> Stream<T> statistics(Class<T> kind) {
        return runList.statistics().stream()
                .map(Statistics::named)
                .filter(kind::isInstance)
                .map(kind::cast);
    }
}

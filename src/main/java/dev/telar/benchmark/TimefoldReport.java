package dev.telar.benchmark;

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
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.impl.score.buildin.HardSoftLongScoreDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
        result.setName(runList.name + ": " + type);
        result.setAggregation(false);
        result.setParallelBenchmarkCount(1);
        result.setWarmUpTimeMillisSpentLimit(0L);
        result.setStartingTimestamp(OffsetDateTime.now(ZoneId.systemDefault()));
        result.initSystemProperties();
        result.setUnifiedProblemBenchmarkResultList(new ArrayList<>());
        result.setSolverBenchmarkResultList(new ArrayList<>());
        Map<String, ProblemBenchmarkResult<Object>> problems = new HashMap<>();
        for (RunList.ConfigText config : runList.configs) {
            if (config.type().equals(type)) {
                SolverBenchmarkResult solver = solver(config);
                runList.trials.stream()
                        .filter(trial ->
                                trial.type().equals(type) && trial.config().equals(config.name()))
                        .collect(Collectors.groupingBy(Trial::problem, LinkedHashMap::new, Collectors.toList()))
                        .forEach(
                                (name, trials) -> match(solver, problems.computeIfAbsent(name, this::problem), trials));
            }
        }
        Path draft = Files.createTempDirectory(folder.toAbsolutePath().getParent(), ".telar-");
        try {
            result.initBenchmarkReportDirectory(draft.toFile());
            for (Map.Entry<SubSingleBenchmarkResult, Trial> run : runs.entrySet()) {
                fill(run.getKey(), outcomes.get(run.getValue()));
            }
            result.setBenchmarkTimeMillisSpent(runs.keySet().stream()
                    .mapToLong(run -> Math.max(0, run.getTimeMillisSpent()))
                    .sum());
            new BenchmarkReportFactory(
                            new BenchmarkReportConfig().withLocale(Locale.US).withSolverRankingType(runList.ranking))
                    .buildBenchmarkReport(result)
                    .writeReport();
            Path written = result.getBenchmarkReportDirectory().toPath();
            OfflineAssets.serve(written);
            if (Files.exists(folder)) {
                Files.move(folder, draft.resolve("earlier"));
            }
            Files.move(written, folder);
        } finally {
            delete(draft);
        }
    }

    private SolverBenchmarkResult solver(RunList.ConfigText config) {
        SolverBenchmarkResult solver = new WrittenConfig(result, config.xml());
        SolverConfig shown = new SolverConfig();
        BenchmarkConfig.root(config.xml())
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

    private void match(SolverBenchmarkResult solver, ProblemBenchmarkResult<Object> problem, List<Trial> trials) {
        SingleBenchmarkResult match = new SingleBenchmarkResult(solver, problem);
        match.setSubSingleBenchmarkResultList(new ArrayList<>());
        for (Trial trial : trials) {
            SubSingleBenchmarkResult run = new SubSingleBenchmarkResult(match, trial.repeat());
            run.setPureSubSingleStatisticList(statistics(SingleStatisticType.class)
                    .map(statistic -> statistic.buildPureSubSingleStatistic(run))
                    .toList());
            match.getSubSingleBenchmarkResultList().add(run);
            runs.put(run, trial);
        }
        match.initSubSingleStatisticMaps();
        solver.setSubSingleCount(trials.size());
        solver.getSingleBenchmarkResultList().add(match);
        problem.getSingleBenchmarkResultList().add(match);
    }

    private static void fill(SubSingleBenchmarkResult run, @Nullable Outcome outcome) throws IOException {
        run.setSucceeded(outcome != null);
        if (outcome == null) {
            return;
        }
        run.setScore(HardSoftLongScore.ofSoft(-outcome.cost()), true);
        run.setTimeMillisSpent(outcome.effort().millis());
        run.setMoveEvaluationCount(outcome.effort().moves());
        run.setScoreCalculationCount(outcome.effort().scores());
        run.setUsedMemoryAfterInputSolution(outcome.effort().memory());
        run.getSingleBenchmarkResult().getProblemBenchmarkResult().registerProblemSizeStatistics(outcome.size());
        for (SubSingleStatistic<?, ?> statistic :
                run.getEffectiveSubSingleStatisticMap().values()) {
            // With no points it writes its header alone. The report reads the points from that file.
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
        return runList.statistics.stream()
                .map(Statistics::named)
                .filter(kind::isInstance)
                .map(kind::cast);
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> tree = Files.walk(folder)) {
                for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}

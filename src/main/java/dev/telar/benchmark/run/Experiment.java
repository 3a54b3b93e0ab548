package dev.telar.benchmark.run;

import ai.timefold.solver.benchmark.config.ranking.SolverRankingType;
import dev.telar.Types;
import dev.telar.benchmark.store.Digest;
import dev.telar.benchmark.store.Labels;
import dev.telar.benchmark.store.RunList;
import dev.telar.benchmark.store.Statistics;
import dev.telar.benchmark.store.Store;
import dev.telar.benchmark.store.Trial;
import dev.telar.model.BadInputException;
import dev.telar.model.SolveOptions;
import dev.telar.table.file.FileNames;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A benchmark that is ready to run: its problems have been read, and its configs checked. */
public final class Experiment {

    /** A config that is to run on a problem, once for each of a number of seeds. */
    record Pairing(BenchmarkProblem problem, BenchmarkConfig config, int seeds) {}

    /** A trial, with the problem and the config that its names stand for. */
    record Task(Trial trial, BenchmarkProblem problem, BenchmarkConfig config) {}

    /**
     * The settings that only a {@code plannerBenchmark} XML can give.
     *
     * @param warmUp the warm-up time of all configs together; empty for the default
     */
    record XmlSettings(
            String name,
            SolverRankingType ranking,
            List<String> statistics,
            Optional<Duration> warmUp,
            boolean keepsPlans) {

        static final XmlSettings DEFAULT =
                new XmlSettings("Telar", SolverRankingType.TOTAL_RANKING, List.of(), Optional.empty(), false);
    }

    private static final List<String> DEFAULT_CONFIGS = List.of("timefold", "custom-moves", "default");

    final SolveOptions budget;
    final XmlSettings settings;
    final List<String> statistics;
    final List<Task> tasks = new ArrayList<>();
    private final Store store;

    private final String build = Digest.ofTelar();

    private Experiment(Request request, List<Pairing> pairings, XmlSettings settings, Store store) {
        this.budget = request.budget();
        this.settings = settings;
        this.store = store;
        statistics = Stream.of(List.of(Statistics.BEST_SCORE), settings.statistics(), request.statistics())
                .flatMap(List::stream)
                .distinct()
                .toList();
        Map<BenchmarkProblem, List<Pairing>> byProblem = pairings.stream()
                .collect(Collectors.groupingBy(Pairing::problem, LinkedHashMap::new, Collectors.toList()));

        // The configs take turns, so that a passing slowdown of the computer affects them all alike.
        byProblem.forEach((problem, rivals) -> {
            Statistics.requireSupported(statistics, Types.named(problem.type()).domain());
            int most = rivals.stream().mapToInt(Pairing::seeds).max().orElseThrow();
            for (int repeat = 0; repeat < most; repeat++) {
                for (Pairing pairing : rivals) {
                    if (repeat < pairing.seeds()) {
                        tasks.add(task(pairing, repeat));
                    }
                }
            }
        });
    }

    public static Experiment of(Request request) {
        request.statistics().forEach(Statistics::named);
        List<Path> xml = request.inputs().stream()
                .filter(input -> FileNames.extension(input).equals("xml"))
                .toList();
        if (xml.size() > 1) {
            throw new BadInputException(xml.get(1) + ": a benchmark takes one plannerBenchmark XML, and has "
                    + xml.get(0) + ". A solver's config goes after --config.");
        }
        Optional<BenchmarkXml> file = xml.stream().findFirst().map(path -> new BenchmarkXml(path, request));
        Store store = new Store(
                request.out().or(() -> file.flatMap(BenchmarkXml::folder)).orElse(Store.DEFAULT_FOLDER));
        String classes = Digest.of(request.classpath().stream()
                .map(entry -> Digest.ofContent(entry, ".*\\.class", Integer.MAX_VALUE))
                .toList());
        List<Path> given =
                request.inputs().stream().filter(input -> !xml.contains(input)).toList();
        List<Pairing> pairings = new ArrayList<>(
                file.map(own -> own.pairings(given, classes, store)).orElse(List.of()));
        List<BenchmarkProblem> problems = file.isPresent()
                ? pairings.stream().map(Pairing::problem).distinct().toList()
                : new ProblemFinder(request).distinct(given);
        List<String> configs = request.configs().isEmpty() && file.isEmpty() ? DEFAULT_CONFIGS : request.configs();
        List<Path> paths = configs.stream().map(Path::of).toList();
        Set<String> taken =
                pairings.stream().map(pairing -> pairing.config().name()).collect(Collectors.toSet());
        int seeds = request.seeds().orElse(file.map(BenchmarkXml::defaultSeeds).orElse(1));
        for (String config : configs) {
            String name = Labels.among(Path.of(config), paths);
            if (!taken.add(name)) {
                throw new BadInputException(
                        "--config " + config + " is in the benchmark already. Name each config once.");
            }
            Map<String, BenchmarkConfig> byType = new HashMap<>();
            for (BenchmarkProblem problem : problems) {
                BenchmarkConfig loaded = byType.computeIfAbsent(
                        problem.type(), type -> BenchmarkConfig.of(name, config, type, classes, store));
                pairings.add(new Pairing(problem, loaded, seeds));
            }
        }
        return new Experiment(
                request, pairings, file.map(BenchmarkXml::settings).orElse(XmlSettings.DEFAULT), store);
    }

    public Store store() {
        return store;
    }

    public RunList runList() {
        List<Trial> runs = tasks.stream().map(Task::trial).toList();
        List<RunList.ConfigText> texts = configs()
                .map(config -> new RunList.ConfigText(config.name(), config.type(), config.xml()))
                .toList();
        return new RunList(settings.name(), statistics, settings.ranking(), runs, texts);
    }

    Stream<BenchmarkConfig> configs() {
        return tasks.stream().map(Task::config).distinct();
    }

    private Task task(Pairing pairing, int repeat) {
        BenchmarkProblem problem = pairing.problem();
        BenchmarkConfig config = pairing.config();
        long seed = budget.seed().orElseGet(config::seed) + repeat;
        // The default thread count stays out of the digest, since shards may run on computers with different numbers
        // of cores and must agree on the runs.
        String threads = budget.hasOwnThreads() ? String.valueOf(budget.threads()) : "all";
        String digest = Digest.of(
                problem.digest(),
                config.digest(),
                budget.time(),
                budget.steps(),
                threads,
                new TreeSet<>(statistics),
                settings.keepsPlans(),
                build);
        return new Task(
                new Trial(problem.name(), problem.alias(), problem.type(), config.name(), repeat, seed, digest),
                problem,
                config);
    }
}

package dev.telar.benchmark;

import ai.timefold.solver.benchmark.config.ranking.SolverRankingType;
import dev.telar.Types;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A benchmark that is ready to run: its problems have been read, and its configs checked. */
public final class Experiment {

    /** A config on a problem, with so many seeds. */
    record Match(Case problem, BenchmarkConfig config, int seeds) {}

    /** A trial and what it takes to run it. */
    record Task(Trial trial, Case problem, BenchmarkConfig config) {}

    /**
     * What only a {@code plannerBenchmark} XML can set.
     *
     * @param warmUp the time for all configs together, if not the usual
     */
    record Extras(
            String name,
            SolverRankingType ranking,
            List<String> statistics,
            Optional<Duration> warmUp,
            boolean keepsPlans) {

        static final Extras USUAL =
                new Extras("Telar", SolverRankingType.TOTAL_RANKING, List.of(), Optional.empty(), false);
    }

    private static final List<String> USUAL_CONFIGS = List.of("timefold", "custom-moves", "default");

    final SolveOptions budget;
    final Extras extras;
    final List<String> statistics;
    final List<Task> tasks = new ArrayList<>();
    private final Store store;

    private final String build = Digest.ofTelar();

    private Experiment(Request request, List<Match> matches, Extras extras, Store store) {
        this.budget = request.budget();
        this.extras = extras;
        this.store = store;
        statistics = Stream.of(List.of(Statistics.BEST_SCORE), extras.statistics(), request.statistics())
                .flatMap(List::stream)
                .distinct()
                .toList();
        Map<Case, List<Match>> byProblem = matches.stream()
                .collect(Collectors.groupingBy(Match::problem, LinkedHashMap::new, Collectors.toList()));
        byProblem
                .keySet()
                .forEach(problem -> Statistics.requireFit(
                        statistics, Types.named(problem.type()).domain()));
        // The configs take turns, so that a machine that slows down for a while slows them all.
        byProblem.values().forEach(rivals -> {
            int most = rivals.stream().mapToInt(Match::seeds).max().orElseThrow();
            IntStream.range(0, most)
                    .forEach(repeat -> rivals.stream()
                            .filter(match -> repeat < match.seeds())
                            .forEach(match -> tasks.add(task(match, repeat))));
        });
    }

    public static Experiment of(Request request) {
        request.statistics().forEach(Statistics::named);
        Map<Boolean, List<Path>> inputs = request.inputs().stream()
                .collect(Collectors.partitioningBy(
                        input -> FileNames.extension(input).equals("xml")));
        List<Path> xml = inputs.getOrDefault(true, List.of());
        if (xml.size() > 1) {
            throw new BadInputException(xml.get(1) + ": a benchmark takes one plannerBenchmark XML, and has "
                    + xml.get(0) + ". A solver's config goes after --config.");
        }
        Optional<BenchmarkXml> file = xml.stream().findFirst().map(path -> new BenchmarkXml(path, request));
        Store store = new Store(
                request.out().or(() -> file.flatMap(BenchmarkXml::folder)).orElse(Store.USUAL_FOLDER));
        String classes = Digest.of(request.classpath().stream()
                .map(entry -> Digest.ofContent(entry, ".*\\.class", Integer.MAX_VALUE))
                .toList());
        List<Path> given = inputs.getOrDefault(false, List.of());
        List<Match> matches = new ArrayList<>(
                file.map(own -> own.matches(given, classes, store)).orElse(List.of()));
        List<Case> cases = file.isPresent()
                ? matches.stream().map(Match::problem).distinct().toList()
                : new Cases(request)
                        .of(given).values().stream()
                                .flatMap(List::stream)
                                .distinct()
                                .toList();
        List<String> configs = request.configs().isEmpty() && file.isEmpty() ? USUAL_CONFIGS : request.configs();
        List<Path> paths = configs.stream().map(Path::of).toList();
        Set<String> taken = matches.stream().map(match -> match.config().name()).collect(Collectors.toSet());
        for (String config : configs) {
            String name = Labels.among(Path.of(config), paths);
            if (!taken.add(name)) {
                throw new BadInputException(
                        "--config " + config + " is in the benchmark already. Name each config once.");
            }
            Map<String, BenchmarkConfig> byType = new HashMap<>();
            cases.forEach(problem -> matches.add(new Match(
                    problem,
                    byType.computeIfAbsent(
                            problem.type(), type -> BenchmarkConfig.of(name, config, type, classes, store)),
                    request.seeds().orElse(file.map(BenchmarkXml::usualSeeds).orElse(1)))));
        }
        return new Experiment(request, matches, file.map(BenchmarkXml::extras).orElse(Extras.USUAL), store);
    }

    public Store store() {
        return store;
    }

    public RunList runList() {
        return new RunList(
                extras.name(),
                tasks.stream().map(Task::trial).toList(),
                tasks.stream()
                        .map(Task::config)
                        .distinct()
                        .map(config -> new RunList.ConfigText(config.name(), config.type(), config.xml()))
                        .toList(),
                statistics,
                extras.ranking());
    }

    private Task task(Match match, int repeat) {
        Case problem = match.problem();
        BenchmarkConfig config = match.config();
        long seed = budget.seed().orElseGet(config::seed) + repeat;
        // The machines of a cluster may differ in their cores, and must still agree on the runs.
        String threads = budget.hasOwnThreads() ? String.valueOf(budget.threads()) : "all";
        String digest = Digest.of(
                problem.digest(),
                config.digest(),
                budget.time(),
                budget.steps(),
                threads,
                new TreeSet<>(statistics),
                extras.keepsPlans(),
                build);
        return new Task(
                new Trial(problem.name(), problem.alias(), problem.type(), config.name(), repeat, seed, digest),
                problem,
                config);
    }
}

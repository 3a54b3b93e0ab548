package dev.telar.benchmark.run;

import ai.timefold.solver.benchmark.config.PlannerBenchmarkConfig;
import ai.timefold.solver.benchmark.config.ProblemBenchmarksConfig;
import ai.timefold.solver.benchmark.config.SolverBenchmarkConfig;
import ai.timefold.solver.benchmark.config.ranking.SolverRankingType;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.impl.io.jaxb.SolverConfigIO;
import dev.telar.Types;
import dev.telar.benchmark.store.Labels;
import dev.telar.benchmark.store.Statistics;
import dev.telar.benchmark.store.Store;
import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import dev.telar.solver.Domain;
import dev.telar.solver.config.Config;
import dev.telar.solver.config.ConfigGrammar;
import dev.telar.solver.config.XmlElement;
import dev.telar.table.Faults;
import dev.telar.table.file.TextFile;
import java.io.File;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A standard {@code plannerBenchmark} XML, with its inheritance and blueprints worked out as Timefold does. */
final class BenchmarkXml {

    private static final Map<String, String> IGNORED = Map.of(
            "solutionFileIOClass", "Telar reads every format itself.",
            "threadFactoryClass", "Runs take turns on one thread.",
            "parallelBenchmarkCount", "Runs take turns, since they would share cores. Use --shard.",
            "locale", "The report is in English.",
            "solverRankingComparatorClass", "Use <solverRankingType>.",
            "solverRankingWeightFactoryClass", "Use <solverRankingType>.");
    private static final String WARM_UP = "warmUp(Milliseconds|Seconds|Minutes|Hours|Days)SpentLimit";

    private final Path file;
    private final Request request;
    private final XmlElement root;
    private final Faults faults;

    BenchmarkXml(Path file, Request request) {
        this.file = file;
        this.request = request;
        faults = new Faults(request.reading().warnings());
        root = XmlElement.parse(file.toString(), TextFile.bytes(file));
        ConfigGrammar.checkBenchmark(root, faults);
        faults.throwIfAny();
        root.tree().forEach(this::check);
        faults.throwIfAny();
    }

    Optional<Path> folder() {
        return own("benchmarkDirectory").map(Path::of);
    }

    /** The number of seeds for a config that was added with {@code --config}: the inherited count, or else 1. */
    int defaultSeeds() {
        return root.children("inheritedSolverBenchmark")
                .flatMap(shared -> shared.children("subSingleCount"))
                .findFirst()
                .map(count -> Integer.parseInt(count.text()))
                .orElse(1);
    }

    Experiment.XmlSettings settings() {
        SolverRankingType ranking = all("solverRankingType")
                .findFirst()
                .map(type -> SolverRankingType.valueOf(type.text()))
                .orElse(SolverRankingType.TOTAL_SCORE);
        List<String> statistics = root.tree()
                .filter(element -> element.name().endsWith("StatisticType"))
                .map(XmlElement::text)
                .toList();
        Optional<Duration> warmUp = root.children().stream()
                .filter(element -> element.name().matches(WARM_UP))
                .map(BenchmarkXml::warmUpTime)
                .reduce(Duration::plus);
        boolean keepsPlans =
                all("writeOutputSolutionEnabled").anyMatch(flag -> flag.text().equals("true"));
        return new Experiment.XmlSettings(
                own("name").orElse(Labels.stem(file)), ranking, statistics, warmUp, keepsPlans);
    }

    private static Duration warmUpTime(XmlElement limit) {
        String unit = limit.name().replaceFirst(WARM_UP, "$1").toUpperCase(Locale.ROOT);
        return Duration.of(Long.parseLong(limit.text()), TimeUnit.valueOf(unit).toChronoUnit());
    }

    /** Pairs each of the file's configs with its own problems, or with the given problems if there are any. */
    List<Experiment.Pairing> pairings(List<Path> given, String classes, Store store) {
        List<Path> inputs =
                given.isEmpty() ? all("inputSolutionFile").map(this::existing).toList() : given;
        Map<Path, List<BenchmarkProblem>> problems = new ProblemFinder(request).of(inputs);
        String type = onlyType(problems.values().stream().flatMap(List::stream).toList());
        Domain domain = Types.named(type).domain();
        all("solver").forEach(solver -> Config.checkPart(solver, domain, faults));
        faults.throwIfAny();
        List<Experiment.Pairing> pairings = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (SolverBenchmarkConfig entry : entries()) {
            String name = Objects.requireNonNullElse(entry.getName(), "Config_" + names.size());
            if (!names.add(name)) {
                throw new BadInputException(
                        file + ": two configs are named " + Names.quote(name) + ". Give each its own <name>.");
            }
            StringWriter xml = new StringWriter();
            new SolverConfigIO().write(Objects.requireNonNullElseGet(entry.getSolverConfig(), SolverConfig::new), xml);
            BenchmarkConfig config =
                    BenchmarkConfig.copied(name, type, xml.toString().getBytes(StandardCharsets.UTF_8), classes, store);
            try {
                Config.load(domain, config.source());
            } catch (BadInputException e) {
                if (names.size() <= root.children("solverBenchmark").count()) {
                    throw e;
                }
                faults.warn(file + ": the blueprint's " + name + " is left out. " + e.getMessage());
                continue;
            }

            int seeds = request.seeds().orElse(Objects.requireNonNullElse(entry.getSubSingleCount(), 1));
            List<Path> ownInputs = given.isEmpty() ? inputsOf(entry, name) : given;
            ownInputs.stream()
                    .flatMap(input -> problems.getOrDefault(input, List.of()).stream())
                    .distinct()
                    .forEach(problem -> pairings.add(new Experiment.Pairing(problem, config, seeds)));
        }
        return pairings;
    }

    private void check(XmlElement element) {
        String name = element.name();
        String text = element.text();
        if (IGNORED.containsKey(name) && !text.equals("1")) {
            faults.warn(element.place() + ": " + element.tag() + " is ignored. " + IGNORED.get(name));
        } else if (name.endsWith("StatisticType") && !Statistics.isKnown(text)) {
            faults.add(element.place(), Statistics.refusal(text));
        } else if (name.equals("subSingleCount")
                && (Integer.parseInt(text) < 1 || Integer.parseInt(text) > Request.MAX_SEEDS)) {
            element.fault(faults, " holds " + text + ". Use a number from 1 to " + Request.MAX_SEEDS + ".");
        } else if (name.matches(WARM_UP) && !text.matches("\\d{1,9}")) {
            element.fault(faults, " holds " + text + ". Use 0, or a few seconds.");
        } else if (name.equals("solverBenchmarkBluePrint") && element.children().isEmpty()) {
            element.fault(faults, " is empty. Give it a <solverBenchmarkBluePrintType>.");
        }
    }

    private List<SolverBenchmarkConfig> entries() {
        PlannerBenchmarkConfig config = PlannerBenchmarkConfig.createFromXmlReader(
                new StringReader(root.without(IGNORED.keySet()).toXml()));
        List<SolverBenchmarkConfig> entries = new ArrayList<>();
        Optional.ofNullable(config.getSolverBenchmarkConfigList()).ifPresent(entries::addAll);
        Stream.ofNullable(config.getSolverBenchmarkBluePrintConfigList())
                .flatMap(List::stream)
                .forEach(blueprint -> entries.addAll(blueprint.buildSolverBenchmarkConfigList()));
        if (entries.isEmpty()) {
            throw new BadInputException(root.place() + ": there is no config to run. Add a <solverBenchmark>.");
        }
        SolverBenchmarkConfig inherited = config.getInheritedSolverBenchmarkConfig();
        if (inherited != null) {
            entries.forEach(entry -> entry.inherit(inherited));
        }
        return entries;
    }

    private List<Path> inputsOf(SolverBenchmarkConfig entry, String name) {
        List<File> files = Optional.ofNullable(entry.getProblemBenchmarksConfig())
                .map(ProblemBenchmarksConfig::getInputSolutionFileList)
                .orElse(List.of());
        if (files.isEmpty()) {
            throw new BadInputException(file + ": " + Names.quote(name)
                    + " has no problem. Give it an <inputSolutionFile>, or let it inherit one.");
        }
        return files.stream().map(input -> located(input.toPath())).toList();
    }

    private Path existing(XmlElement input) {
        Path path = located(Path.of(input.text()));
        if (input.text().isEmpty() || !Files.exists(path)) {
            throw new BadInputException(input.place() + ": " + Names.quote(input.text())
                    + " is neither in the working folder nor beside this file. Check the path.");
        }
        return path;
    }

    /** Looks for an input in the working folder, as Timefold does, and then beside the XML file. */
    private Path located(Path input) {
        return Files.exists(input) ? input : file.resolveSibling(input);
    }

    private String onlyType(List<BenchmarkProblem> problems) {
        List<String> types =
                problems.stream().map(BenchmarkProblem::type).distinct().toList();
        if (types.isEmpty()) {
            throw new BadInputException(file
                    + ": there is no problem to run. Add an <inputSolutionFile>, or name problems after this file.");
        }
        if (types.size() > 1) {
            throw new BadInputException(file + ": its configs are for one type of problem, and these are "
                    + String.join(" and ", types) + ". Make a benchmark for each.");
        }
        return types.get(0);
    }

    private Stream<XmlElement> all(String name) {
        return root.tree().filter(element -> element.name().equals(name));
    }

    private Optional<String> own(String name) {
        return root.children(name)
                .map(XmlElement::text)
                .filter(text -> !text.isEmpty())
                .findFirst();
    }
}

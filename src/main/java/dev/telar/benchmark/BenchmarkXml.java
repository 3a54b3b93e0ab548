package dev.telar.benchmark;

import ai.timefold.solver.benchmark.config.PlannerBenchmarkConfig;
import ai.timefold.solver.benchmark.config.ProblemBenchmarksConfig;
import ai.timefold.solver.benchmark.config.SolverBenchmarkConfig;
import ai.timefold.solver.benchmark.config.ranking.SolverRankingType;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.impl.io.jaxb.SolverConfigIO;
import dev.telar.Types;
import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import dev.telar.solver.Domain;
import dev.telar.solver.config.ConfigChecks;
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
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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
    private static final Map<String, Duration> WARM_UP_UNITS = Map.of(
            "warmUpMillisecondsSpentLimit", Duration.ofMillis(1),
            "warmUpSecondsSpentLimit", Duration.ofSeconds(1),
            "warmUpMinutesSpentLimit", Duration.ofMinutes(1),
            "warmUpHoursSpentLimit", Duration.ofHours(1),
            "warmUpDaysSpentLimit", Duration.ofDays(1));

    private final Path file;
    private final Request request;
    private final XmlElement root;
    private final Faults faults;

    BenchmarkXml(Path file, Request request) {
        this.file = file;
        this.request = request;
        faults = new Faults(request.reading().warnings());
        root = XmlElement.parse(file.toString(), TextFile.bytes(file));
        ConfigChecks.benchmarkGrammar(root, faults);
        faults.throwIfAny();
        root.tree().forEach(this::check);
        faults.throwIfAny();
    }

    Optional<Path> folder() {
        return own("benchmarkDirectory").map(Path::of);
    }

    /** The seeds of a config that the file does not have. */
    int usualSeeds() {
        return root.children("inheritedSolverBenchmark")
                .flatMap(shared -> shared.children("subSingleCount"))
                .findFirst()
                .map(count -> Integer.parseInt(count.text()))
                .orElse(1);
    }

    Experiment.Extras extras() {
        return new Experiment.Extras(
                own("name").orElse(Labels.stem(file)),
                all("solverRankingType")
                        .findFirst()
                        .map(type -> SolverRankingType.valueOf(type.text()))
                        .orElse(SolverRankingType.TOTAL_SCORE),
                root.tree()
                        .filter(element -> element.name().endsWith("StatisticType"))
                        .map(XmlElement::text)
                        .toList(),
                WARM_UP_UNITS.entrySet().stream()
                        .flatMap(
                                unit -> own(unit.getKey())
                                        .map(count -> unit.getValue().multipliedBy(Long.parseLong(count)))
                                        .stream())
                        .reduce(Duration::plus),
                all("writeOutputSolutionEnabled").anyMatch(flag -> flag.text().equals("true")));
    }

    /** Each of the file's configs on its problems, or on the given ones if there are any. */
    List<Experiment.Match> matches(List<Path> given, String classes, Store store) {
        Map<Path, List<Case>> cases = new Cases(request)
                .of(
                        given.isEmpty()
                                ? all("inputSolutionFile").map(this::existing).toList()
                                : given);
        String type = onlyType(cases.values().stream().flatMap(List::stream).toList());
        Domain domain = Types.named(type).domain();
        all("solver").forEach(solver -> ConfigChecks.part(solver, domain, faults));
        faults.throwIfAny();
        List<Experiment.Match> matches = new ArrayList<>();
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
                ConfigChecks.requireRunnable(domain, config.source());
            } catch (BadInputException e) {
                if (names.size() <= root.children("solverBenchmark").count()) {
                    throw e;
                }
                faults.warn(file + ": the blueprint's " + name + " is left out. " + e.getMessage());
                continue;
            }

            int seeds = request.seeds().orElse(Objects.requireNonNullElse(entry.getSubSingleCount(), 1));
            (given.isEmpty() ? inputsOf(entry, name) : given)
                    .stream()
                            .flatMap(input -> cases.getOrDefault(input, List.of()).stream())
                            .distinct()
                            .forEach(problem -> matches.add(new Experiment.Match(problem, config, seeds)));
        }
        return matches;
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
            faults.add(
                    element.place(),
                    element.tag() + " holds " + text + ". Use a number from 1 to " + Request.MAX_SEEDS + ".");
        } else if (WARM_UP_UNITS.containsKey(name) && !text.matches("\\d{1,9}")) {
            faults.add(element.place(), element.tag() + " holds " + text + ". Use 0, or a few seconds.");
        } else if (name.equals("solverBenchmarkBluePrint") && element.children().isEmpty()) {
            faults.add(element.place(), element.tag() + " is empty. Give it a <solverBenchmarkBluePrintType>.");
        }
    }

    private List<SolverBenchmarkConfig> entries() {
        PlannerBenchmarkConfig config = PlannerBenchmarkConfig.createFromXmlReader(
                new StringReader(root.without(IGNORED.keySet()).toXml()));
        List<SolverBenchmarkConfig> entries = Stream.concat(
                        Stream.ofNullable(config.getSolverBenchmarkConfigList()).flatMap(List::stream),
                        Stream.ofNullable(config.getSolverBenchmarkBluePrintConfigList())
                                .flatMap(List::stream)
                                .flatMap(blueprint -> blueprint.buildSolverBenchmarkConfigList().stream()))
                .toList();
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

    /** Timefold looks in the working folder. Beside the file is the next place that its author may mean. */
    private Path located(Path input) {
        return Files.exists(input) ? input : file.resolveSibling(input);
    }

    private String onlyType(List<Case> cases) {
        List<String> types = cases.stream().map(Case::type).distinct().toList();
        if (types.size() != 1) {
            throw new BadInputException(file
                    + (types.isEmpty()
                            ? ": there is no problem to run. Add an <inputSolutionFile>,"
                                    + " or name problems after this file."
                            : ": its configs are for one type of problem, and these are " + String.join(" and ", types)
                                    + ". Make a benchmark for each."));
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

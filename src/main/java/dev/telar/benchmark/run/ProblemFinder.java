package dev.telar.benchmark.run;

import dev.telar.Telar;
import dev.telar.Types;
import dev.telar.benchmark.store.Digest;
import dev.telar.benchmark.store.Labels;
import dev.telar.benchmark.store.References;
import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import dev.telar.model.Problem;
import dev.telar.model.ReadOptions;
import dev.telar.sheet.grid.Book;
import dev.telar.table.Schema;
import dev.telar.table.file.FileNames;
import dev.telar.type.ProblemFile;
import dev.telar.type.Workflow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Finds the problems in files and folders, and reads each once to refuse a faulty one before anything runs. */
final class ProblemFinder {

    private static final Set<String> OTHER_EXTENSIONS =
            Set.of("md", "html", "xml", "png", "pdf", "lp", "mps", "log", "out");
    private static final List<Schema> SCHEMAS =
            Types.ALL.stream().map(Workflow::schema).toList();

    private final Request request;

    ProblemFinder(Request request) {
        this.request = request;
    }

    /** The problems of each input. A file that two inputs lead to is read once, and both get the same objects. */
    Map<Path, List<BenchmarkProblem>> of(List<Path> inputs) {
        Map<Path, List<Path>> files = new LinkedHashMap<>();
        inputs.forEach(input -> files.put(input, filesOf(input)));
        Map<Path, Path> distinct = new LinkedHashMap<>();
        files.values().stream().flatMap(List::stream).forEach(file -> distinct.putIfAbsent(absolute(file), file));
        Map<Path, List<BenchmarkProblem>> read = new HashMap<>();
        distinct.forEach((key, file) -> read.put(key, read(file, distinct.values())));
        Map<Path, List<BenchmarkProblem>> cases = new LinkedHashMap<>();
        Function<Path, Stream<BenchmarkProblem>> inFile = file -> read.getOrDefault(absolute(file), List.of()).stream();
        files.forEach(
                (input, own) -> cases.put(input, own.stream().flatMap(inFile).toList()));
        return cases;
    }

    /** The problems of all the inputs, each once. */
    List<BenchmarkProblem> distinct(List<Path> inputs) {
        return of(inputs).values().stream().flatMap(List::stream).distinct().toList();
    }

    private List<Path> filesOf(Path input) {
        if (!Files.isDirectory(input) || Book.isProblemFolder(input, SCHEMAS)) {
            return List.of(input);
        }
        if (request.out().map(ProblemFinder::absolute).equals(Optional.of(absolute(input)))) {
            throw new BadInputException(input + ": every file in this folder is a problem. Give --out another folder.");
        }
        try (Stream<Path> listed = Files.list(input)) {
            List<Path> problems = new ArrayList<>();
            List<String> others = new ArrayList<>();
            for (Path file : listed.sorted().toList()) {
                String name = Labels.fileName(file);
                if (name.matches("[.~].*")) {
                    continue;
                }
                if (mayBeProblem(file)) {
                    problems.add(file);
                } else {
                    others.add(name);
                }
            }
            if (problems.isEmpty()) {
                throw new BadInputException(
                        input + ": this folder holds no problem. Name the files, or the folder that has them.");
            }
            if (!others.isEmpty()) {
                request.reading().warnings().accept(input + ": not taken for problems: " + Names.some(others) + ".");
            }
            return problems;
        } catch (IOException e) {
            throw new BadInputException(input + ": cannot be read (" + e.getMessage() + "). Check its permissions.");
        }
    }

    private boolean mayBeProblem(Path file) {
        if (Files.isDirectory(file)) {
            return Book.isProblemFolder(file, SCHEMAS);
        }
        return !OTHER_EXTENSIONS.contains(FileNames.extension(file))
                && !request.reference().map(ProblemFinder::absolute).equals(Optional.of(absolute(file)))
                && !(Book.isCsv(file) && References.isIn(file));
    }

    private List<BenchmarkProblem> read(Path file, Collection<Path> all) {
        String name = Labels.among(file, all);
        boolean nameIsShared = !Labels.isUnique(file, all, Labels::fileName);
        ReadOptions options = request.reading();
        List<Supplier<ProblemFile.Loaded>> problems = ProblemFile.readAll(Types.ALL, file, options);
        String content = Digest.ofContent(file, "(?i).*\\.[ct]sv", 1);
        List<BenchmarkProblem> cases = new ArrayList<>();
        for (int i = 0; i < problems.size(); i++) {
            Problem problem = problems.get(i).get().problem();
            problem.warnings().forEach(warning -> options.warnings().accept(file + ": " + warning));
            int instance = options.instance().orElse(i + 1);
            ReadOptions again = options.withInstance(instance).withWarnings(warning -> {});
            boolean alone = problems.size() == 1 && options.instance().isEmpty();
            String own = alone ? name : name + " (" + instance + ")";
            String alias = alone && !nameIsShared ? Labels.fileName(file) : own;
            String digest = Digest.of(
                    content,
                    instance,
                    new TreeMap<>(options.settings()),
                    new TreeMap<>(options.mapping()),
                    options.machines());
            cases.add(new BenchmarkProblem(own, alias, problem.type(), digest, () -> Telar.read(file, again)));
        }
        return cases;
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }
}

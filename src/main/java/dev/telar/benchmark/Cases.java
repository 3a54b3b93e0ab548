package dev.telar.benchmark;

import dev.telar.Telar;
import dev.telar.Types;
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
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the problems in files and folders, and reads each once to refuse a faulty one before anything runs. */
final class Cases {

    private static final Set<String> NO_PROBLEMS = Set.of("md", "html", "xml", "png", "pdf", "lp", "mps", "log", "out");
    private static final List<Schema> SCHEMAS =
            Types.ALL.stream().map(Workflow::schema).toList();

    private final Request request;

    Cases(Request request) {
        this.request = request;
    }

    /** The problems of each input. A file that two inputs name gives the same cases to both. */
    Map<Path, List<Case>> of(List<Path> inputs) {
        Map<Path, List<Path>> files = new LinkedHashMap<>();
        inputs.forEach(input -> files.put(input, filesOf(input)));
        Map<Path, Path> distinct = new LinkedHashMap<>();
        files.values().stream().flatMap(List::stream).forEach(file -> distinct.putIfAbsent(whole(file), file));
        Map<Path, List<Case>> read = new HashMap<>();
        distinct.forEach((key, file) -> read.put(key, read(file, distinct.values())));
        Map<Path, List<Case>> cases = new LinkedHashMap<>();
        files.forEach((input, own) -> cases.put(
                input,
                own.stream()
                        .flatMap(file -> read.getOrDefault(whole(file), List.of()).stream())
                        .toList()));
        return cases;
    }

    private List<Path> filesOf(Path input) {
        if (!Files.isDirectory(input) || Book.isProblemFolder(input, SCHEMAS)) {
            return List.of(input);
        }
        if (request.out().map(Cases::whole).equals(Optional.of(whole(input)))) {
            throw new BadInputException(input + ": every file in this folder is a problem. Give --out another folder.");
        }
        try (Stream<Path> listed = Files.list(input)) {
            Map<Boolean, List<Path>> files = listed.filter(
                            file -> !Labels.fileName(file).matches("[.~].*"))
                    .sorted()
                    .collect(Collectors.partitioningBy(this::mayBeProblem));
            List<Path> problems = files.getOrDefault(true, List.of());
            List<String> others = files.getOrDefault(false, List.of()).stream()
                    .map(Labels::fileName)
                    .toList();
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
        return !NO_PROBLEMS.contains(FileNames.extension(file))
                && !request.reference().map(Cases::whole).equals(Optional.of(whole(file)))
                && !(Book.isCsv(file) && References.isIn(file));
    }

    private List<Case> read(Path file, Collection<Path> all) {
        String name = Labels.among(file, all);
        boolean namesake = all.stream()
                        .map(Labels::fileName)
                        .filter(Labels.fileName(file)::equals)
                        .count()
                > 1;
        ReadOptions options = request.reading();
        List<Supplier<ProblemFile.Loaded>> problems = ProblemFile.readAll(Types.ALL, file, options);
        String content = Digest.ofContent(file, "(?i).*\\.[ct]sv", 1);
        List<Case> cases = new ArrayList<>();
        for (int i = 0; i < problems.size(); i++) {
            Problem problem = problems.get(i).get().problem();
            problem.warnings().forEach(warning -> options.warnings().accept(file + ": " + warning));
            int instance = options.instance().orElse(i + 1);
            ReadOptions again = options.withInstance(instance).withWarnings(warning -> {});
            boolean alone = problems.size() == 1 && options.instance().isEmpty();
            String own = alone ? name : name + " (" + instance + ")";
            cases.add(new Case(
                    own,
                    alone && !namesake ? Labels.fileName(file) : own,
                    problem.type(),
                    Digest.of(
                            content,
                            instance,
                            new TreeMap<>(options.settings()),
                            new TreeMap<>(options.mapping()),
                            options.machines()),
                    () -> Telar.read(file, again)));
        }
        return cases;
    }

    private static Path whole(Path path) {
        return path.toAbsolutePath().normalize();
    }
}

package dev.telar.type;

import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import dev.telar.model.Problem;
import dev.telar.model.ReadOptions;
import dev.telar.report.Words;
import dev.telar.sheet.PlanSheets;
import dev.telar.sheet.ProblemSheets;
import dev.telar.sheet.grid.Book;
import dev.telar.sheet.text.Conventions;
import dev.telar.table.Cell;
import dev.telar.table.Documents;
import dev.telar.table.Faults;
import dev.telar.table.Place;
import dev.telar.table.Row;
import dev.telar.table.Schema;
import dev.telar.table.Tables;
import dev.telar.table.file.TextFile;
import dev.telar.table.format.JsonInput;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a problem from a file or a folder. The format is detected from the content. */
public final class ProblemFile {

    /** A valid problem, and its settings and tables as they would be written. */
    public record Loaded(Problem problem, Supplier<Map<String, Object>> document) {}

    private static final String IS_PLAN = "this file is a plan, where a problem is needed. The problem comes first.";

    private final List<Workflow<?, ?>> types;
    private final Path path;
    private final ReadOptions options;
    private final Faults faults;

    private ProblemFile(List<Workflow<?, ?>> types, Path path, ReadOptions options) {
        this.types = types;
        this.path = path;
        this.options = options;
        faults = new Faults(options.warnings());
    }

    public static Loaded read(List<Workflow<?, ?>> types, Path path, ReadOptions options) {
        return new ProblemFile(types, path, options).read();
    }

    /** Reads a file that may have faults, and says how far it was understood. */
    public static Inspection inspect(List<Workflow<?, ?>> types, Path path, ReadOptions options) {
        ProblemFile file = new ProblemFile(types, path, options);
        try {
            Problem problem = file.read().problem();
            Workflow<?, ?> type = types.stream()
                    .filter(each -> each.name().equals(problem.type()))
                    .findFirst()
                    .orElseThrow();
            return new Inspection(
                    file.faults.log().reading(path.toString()),
                    problem.type(),
                    type.workload(problem).orElse(null),
                    List.of());
        } catch (BadInputException e) {
            return new Inspection(file.faults.log().reading(path.toString()), null, null, e.faults());
        }
    }

    /** Every problem of a file, or the one that the options choose. Each is read when it is asked for. */
    public static List<Supplier<Loaded>> readAll(List<Workflow<?, ?>> types, Path path, ReadOptions options) {
        ProblemFile file = new ProblemFile(types, path, options);
        List<Supplier<Loaded>> problems = file.problems();
        return options.instance().isPresent() ? List.of(problems.get(file.chosen(problems.size()))) : problems;
    }

    private Loaded read() {
        List<Supplier<Loaded>> problems = problems();
        Loaded loaded = problems.get(chosen(problems.size())).get();
        loaded.problem().warnings().forEach(warning -> faults.warn(path + ": " + warning));
        return loaded;
    }

    private List<Supplier<Loaded>> problems() {
        Optional<Book> book = Book.open(path, faults::warn);
        if (book.isPresent()) {
            return List.of(() -> readSheets(book.get()));
        }
        TextFile text = TextFile.read(path, faults::warn);
        if (Book.isJson(text)) {
            if (!options.mapping().isEmpty()) {
                throw new BadInputException(
                        path + ": --map is for the headers of spreadsheets, and this is JSON. Rename its keys.");
            }
            return List.of(() -> readTables(JsonInput.read(text)));
        }
        boolean told = options.machines().isPresent() || !options.mapping().isEmpty();
        List<Supplier<Loaded>> layouts = told || Book.hasHeader(text) ? List.of() : readLayout(text);
        if (layouts.isEmpty() && !told && !Book.isCsv(path) && !Book.hasHeader(text)) {
            throw new BadInputException(path + ": "
                    + (text.text().isBlank()
                            ? "the file is empty."
                            : "this is neither JSON, a table with a header, nor a known benchmark layout.")
                    + " For an example of a problem, run: telar generate garment --jobs 5 --machines 2");
        }
        return layouts.isEmpty() ? List.of(() -> readSheets(Book.ofCsv(text))) : layouts;
    }

    private List<Supplier<Loaded>> readLayout(TextFile text) {
        Tables settings = Tables.empty(text, options.settings(), faults);
        return types.stream()
                .map(type -> type.readLayout(text, settings))
                .filter(problems -> !problems.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private Loaded readSheets(Book book) {
        try {
            return readTables(ProblemSheets.read(
                    book, types.stream().map(Workflow::schema).toList(), options, faults));
        } catch (BadInputException e) {
            throw PlanSheets.isPlan(book) ? new BadInputException(path + ": " + IS_PLAN) : e;
        }
    }

    private Loaded readTables(Cell.Entries root) {
        Tables tables = new Tables(withMachines(root), options.settings(), faults);
        tables.requireKnownVersion();
        Row settings = tables.settings();
        if (settings.has("bound") && settings.has("optimal")) {
            settings.fault("bound", IS_PLAN);
            throw faults.refusal();
        }
        Workflow<?, ?> type = settings.choice("type", types, Workflow::name);
        if (type != null && options.machines().isPresent() && !type.equals(types.get(0))) {
            throw new BadInputException(path + ": --machines is for a list of jobs on parallel machines, and this is a "
                    + type.name() + " problem. Leave it out.");
        }
        if (type != null) {
            return new Loaded(type.read(tables), () -> Documents.of(tables, type.schema()));
        }
        if (!settings.has("type")) {
            settings.missing(
                    "type",
                    "Say which kind of problem this is: "
                            + types.stream().map(Workflow::name).collect(Collectors.joining(", ")) + ".");
        }
        throw faults.refusal();
    }

    /**
     * Adds a table of machines if the file has none. The machines are those that other rows name, or else they are
     * numbered from 1 up to the count given with {@code --machines}.
     */
    private Cell.Entries withMachines(Cell.Entries root) {
        boolean listed = root.entries().get(Schema.MACHINES) instanceof Cell.Items given
                && !given.items().isEmpty();
        if (listed && options.machines().isPresent()) {
            throw new BadInputException(
                    path + ": it lists its machines, so --machines cannot add any. Leave that out.");
        }
        Set<String> named = listed || !root.entries().containsKey("jobs") ? Set.of() : machinesNamed(root);
        List<String> ids = IntStream.rangeClosed(1, options.machines().orElse(0))
                .mapToObj(String::valueOf)
                .toList();
        boolean namesFitCount = named.size() <= ids.size()
                && Collections.disjoint(named, ids)
                && !named.stream().allMatch(name -> name.matches("\\d{1,2}"));
        if (!named.isEmpty() && (options.machines().isEmpty() ? faults.log().isOfSheets() : namesFitCount)) {
            Conventions.assumed(faults, "the machines are those that the rows name: " + Names.some(List.copyOf(named)));
            ids = Stream.concat(named.stream(), ids.stream().skip(named.size())).toList();
        }
        if (ids.isEmpty()) {
            return root;
        }
        Map<String, Cell> entries = new LinkedHashMap<>(root.entries());
        Place place = Place.COMMAND_LINE;
        List<Cell> machines = ids.stream()
                .<Cell>map(id -> new Cell.Entries(place, Map.of("id", new Cell.Scalar(place, id))))
                .toList();
        entries.put(Schema.MACHINES, new Cell.Items(place, machines));
        return new Cell.Entries(root.place(), entries);
    }

    /** The machines that the orders, or their times, name. */
    private static Set<String> machinesNamed(Cell.Entries root) {
        Set<String> named = new LinkedHashSet<>();
        for (String table : List.of("rates", "durations", "efficiencies", "routes", "jobs")) {
            for (Cell row : root.entries().get(table) instanceof Cell.Items rows ? rows.items() : List.<Cell>of()) {
                if (row instanceof Cell.Entries cells
                        && cells.entries().get("machine") instanceof Cell.Scalar machine) {
                    named.add(machine.text());
                }
            }
        }
        return named;
    }

    private int chosen(int count) {
        OptionalInt instance = options.instance();
        if (instance.isEmpty() ? count > 1 : instance.getAsInt() < 1 || instance.getAsInt() > count) {
            throw new BadInputException(path + ": the file holds " + Words.count(count, "problem")
                    + (instance.isEmpty() ? "" : ", and none is number " + instance.getAsInt())
                    + ". Choose one with --instance, from 1 to " + count + ".");
        }
        return instance.orElse(1) - 1;
    }
}

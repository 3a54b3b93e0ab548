package dev.telar;

import dev.telar.flowshop.FlowShopType;
import dev.telar.hedging.HedgingType;
import dev.telar.model.BadInputException;
import dev.telar.model.Front;
import dev.telar.model.Problem;
import dev.telar.model.ReadOptions;
import dev.telar.model.Result;
import dev.telar.model.SolveOptions;
import dev.telar.molds.MoldsType;
import dev.telar.parallel.ParallelType;
import dev.telar.program.IntegerProgram;
import dev.telar.program.LpOutput;
import dev.telar.program.MpsOutput;
import dev.telar.report.FrontReport;
import dev.telar.report.Summary;
import dev.telar.table.Faults;
import dev.telar.table.JsonInput;
import dev.telar.table.OutputFile;
import dev.telar.table.Row;
import dev.telar.table.Tables;
import dev.telar.table.TextFile;
import dev.telar.type.PlanFormat;
import dev.telar.type.Workflow;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The library's door: read a problem, solve it, check a plan, write the result.
 *
 * <pre>{@code
 * Problem problem = Telar.read(Path.of("orders.json"));
 * Result result = Telar.solve(problem, SolveOptions.defaults().withTime(Duration.ofSeconds(5)));
 * Telar.write(result, Path.of("plan.csv"));
 * }</pre>
 *
 * <p>Input that the user can mend is refused with a {@link BadInputException}.
 */
public final class Telar {

    private static final List<Workflow<?, ?>> TYPES = List.of(
            new Workflow<>(new ParallelType()),
            new Workflow<>(new FlowShopType()),
            new Workflow<>(new MoldsType()),
            new Workflow<>(new HedgingType()));

    private Telar() {}

    /** The names of the problem types. */
    public static List<String> types() {
        return TYPES.stream().map(Workflow::name).toList();
    }

    public static Problem read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /** Reads a JSON problem, or a benchmark file in a layout that is recognised by its content. */
    public static Problem read(Path file, ReadOptions options) {
        TextFile text = TextFile.read(file, options.warnings());
        Faults faults = new Faults(options.warnings());
        List<? extends Supplier<? extends Problem>> problems = text.looksLikeJson()
                ? List.<Supplier<Problem>>of(
                        () -> readTables(new Tables(JsonInput.read(text), options.settings(), faults)))
                : readLayout(text, Tables.empty(text, options.settings(), faults));
        Problem problem =
                problems.get(chosen(file, problems.size(), options.instance())).get();
        problem.warnings().forEach(warning -> faults.warn(file + ": " + warning));
        return problem;
    }

    public static Result solve(Problem problem) {
        return solve(problem, SolveOptions.defaults());
    }

    /** The best plan found within the budget. It has passed the checker. */
    public static Result solve(Problem problem, SolveOptions options) {
        return typeOf(problem).solve(problem, options);
    }

    public static Result check(Problem problem, Path plan) {
        return check(problem, plan, warning -> {});
    }

    /**
     * Checks a plan file; the result's verdict lists every broken rule. A JSON plan's times are checked as given, and a
     * CSV plan is timed afresh from the order of its rows.
     */
    public static Result check(Problem problem, Path plan, Consumer<String> warnings) {
        return typeOf(problem).check(problem, TextFile.read(plan, warnings), new Faults(warnings));
    }

    /** Writes the plan as JSON or CSV, by the file's extension. An earlier file is replaced atomically. */
    public static void write(Result result, Path file) {
        PlanFormat format = PlanFormat.of(file);
        OutputFile.write(file, out -> typeOf(result.plan().problem()).write(result, format, out));
    }

    public static void writeJson(Result result, Writer out) throws IOException {
        typeOf(result.plan().problem()).write(result, PlanFormat.JSON, out);
    }

    /** Writes the problem as its paper's integer program, by the file's extension: {@code .lp} or {@code .mps}. */
    public static void write(Problem problem, Path file) {
        String extension = OutputFile.extension(file);
        if (!extension.equals("lp") && !extension.equals("mps")) {
            throw new BadInputException(
                    file + ": a problem cannot be written with this extension. End the name in .lp or .mps.");
        }
        IntegerProgram program = typeOf(problem).program(problem);
        OutputFile.write(
                file,
                extension.equals("lp") ? out -> LpOutput.write(program, out) : out -> MpsOutput.write(program, out));
    }

    /** The plan's figures in a few lines of plain text. */
    public static String summary(Result result) {
        return typeOf(result.plan().problem()).summary(result).toString();
    }

    /**
     * The plans that trade one objective term against another, of which so many are kept at most. With no terms: flow
     * time and tardiness, or for a flow shop makespan and flow time. The options' budget is for the whole front.
     */
    public static Front tradeoff(Problem problem, List<String> terms, int mostPoints, SolveOptions options) {
        return typeOf(problem).tradeoff(problem, terms, mostPoints, options);
    }

    /** Writes every plan as JSON, or the curve as a page, by the file's extension. */
    public static void write(Front front, Path file) {
        PlanFormat format = PlanFormat.ofFront(file);
        OutputFile.write(
                file, out -> typeOf(front.points().get(0).plan().problem()).write(front, format, out));
    }

    public static void writeJson(Front front, Writer out) throws IOException {
        typeOf(front.points().get(0).plan().problem()).write(front, PlanFormat.JSON, out);
    }

    /** The front's points as a table of plain text. */
    public static String summary(Front front) {
        return new FrontReport(front).text();
    }

    private static Problem readTables(Tables tables) {
        tables.requireKnownVersion();
        Row settings = tables.settings();
        if (settings.has("bound") && settings.has("optimal")) {
            settings.fault("bound", "this file is a plan, where a problem is needed. The problem comes first.");
            throw tables.faults().refusal();
        }
        Workflow<?, ?> type = settings.choice("type", TYPES, Workflow::name);
        if (type != null) {
            return type.read(tables);
        }
        if (!settings.has("type")) {
            settings.missing("type", "Say which kind of problem this is: " + String.join(", ", types()) + ".");
        }
        throw tables.faults().refusal();
    }

    private static int chosen(Path file, int count, OptionalInt instance) {
        if (instance.isEmpty() ? count > 1 : instance.getAsInt() < 1 || instance.getAsInt() > count) {
            throw new BadInputException(file + ": the file holds " + Summary.count(count, "problem")
                    + (instance.isEmpty() ? "" : ", and none is number " + instance.getAsInt())
                    + ". Choose one with --instance, from 1 to " + count + ".");
        }
        return instance.orElse(1) - 1;
    }

    private static List<? extends Supplier<? extends Problem>> readLayout(TextFile text, Tables settings) {
        return TYPES.stream()
                .map(type -> type.readLayout(text, settings))
                .filter(problems -> !problems.isEmpty())
                .findFirst()
                .orElseThrow(() -> new BadInputException(text.name() + ": "
                        + (text.text().isBlank()
                                ? "the file is empty."
                                : "this is neither JSON nor a known benchmark layout.")
                        + " For an example of a problem, run: telar generate garment --jobs 5 --machines 2"));
    }

    private static Workflow<?, ?> typeOf(Problem problem) {
        return TYPES.stream()
                .filter(type -> type.name().equals(problem.type()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Telar has no problem type " + problem.type() + "."));
    }
}

package dev.telar;

import dev.telar.model.BadInputException;
import dev.telar.model.Front;
import dev.telar.model.Problem;
import dev.telar.model.ReadOptions;
import dev.telar.model.Reading;
import dev.telar.model.Result;
import dev.telar.model.SolveOptions;
import dev.telar.program.IntegerProgram;
import dev.telar.program.LpOutput;
import dev.telar.program.MpsOutput;
import dev.telar.report.FrontReport;
import dev.telar.sheet.MappingFile;
import dev.telar.sheet.ProblemOutput;
import dev.telar.sheet.Template;
import dev.telar.table.file.FileNames;
import dev.telar.table.file.OutputFile;
import dev.telar.type.Inspection;
import dev.telar.type.ProblemFile;
import dev.telar.type.Workflow;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The library's door: read a problem, solve it, check a plan, write the result.
 *
 * <pre>{@code
 * Problem problem = Telar.read(Path.of("orders.xlsx"));
 * Result result = Telar.solve(problem, SolveOptions.defaults().withTime(Duration.ofSeconds(5)));
 * Telar.write(result, Path.of("plan.html"));
 * }</pre>
 *
 * <p>Input that the user can mend is refused with a {@link BadInputException}. Files are replaced atomically.
 */
public final class Telar {

    private Telar() {}

    /** The versions that the build wrote into the jar. */
    public static String version() {
        try (InputStream text = Objects.requireNonNull(Telar.class.getResourceAsStream("version.txt"))) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The names of the problem types. */
    public static List<String> types() {
        return Types.ALL.stream().map(Workflow::name).toList();
    }

    public static Problem read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /** Reads a workbook, a folder of CSV files, one CSV file, JSON, or a benchmark layout. */
    public static Problem read(Path file, ReadOptions options) {
        return ProblemFile.read(Types.ALL, file, options).problem();
    }

    /** How a problem's file was understood, and its work against its capacity, in plain text. */
    public static String inspect(Problem problem) {
        Reading reading = problem.reading()
                .orElseGet(() -> new Reading(
                        problem.name().orElse("The problem"), List.of(), List.of(), List.of(), List.of(), List.of()));
        return new Inspection(
                        reading,
                        problem.type(),
                        Types.of(problem).workload(problem).orElse(null),
                        List.of())
                .text();
    }

    /**
     * The options with a mapping that {@code telar inspect --save-mapping} wrote. What they say already comes first.
     */
    public static ReadOptions withSavedMapping(ReadOptions options, Path mapping) {
        return MappingFile.read(mapping, options);
    }

    /** Writes a new workbook for a planner to fill in. The language is {@code en} or {@code es}. */
    public static void writeTemplate(Path file, String language) {
        Template.write(file, language, LocalDate.now(ZoneId.systemDefault()));
    }

    /** Writes a problem's file in another form: {@code .json}, {@code .xlsx}, a folder, {@code .lp} or {@code .mps}. */
    public static void convert(Path file, ReadOptions options, Path target) {
        if (!ProblemOutput.takes(target) && !isProgram(target)) {
            throw new BadInputException(target
                    + ": a problem cannot be written with this extension. End the name"
                    + " in .json, .xlsx, .lp or .mps, or give a folder for CSV files.");
        }
        ProblemFile.Loaded loaded = ProblemFile.read(Types.ALL, file, options);
        if (isProgram(target)) {
            write(loaded.problem(), target);
        } else {
            ProblemOutput.write(
                    loaded.document().get(), Types.of(loaded.problem()).schema(), target);
        }
    }

    public static Result solve(Problem problem) {
        return solve(problem, SolveOptions.defaults());
    }

    /**
     * The best plan found within the budget. It has passed the checker, unless the search found no plan without a
     * forbidden changeover: then its {@link Result#verdict} lists those.
     */
    public static Result solve(Problem problem, SolveOptions options) {
        return Types.of(problem).solve(problem, options);
    }

    /**
     * Solves from the order of an earlier plan, without the jobs that are gone and with those that are new.
     *
     * @param freezeUntil an instant as the problem's files spell it, or null; jobs that started before it are pinned
     */
    public static Result replan(
            Problem problem, Path earlier, @Nullable String freezeUntil, ReadOptions reading, SolveOptions options) {
        return Types.of(problem).replan(problem, earlier, freezeUntil, reading, options);
    }

    /**
     * The plans that trade one objective term against another, of which so many are kept at most. With no terms: flow
     * time and tardiness, or for a flow shop makespan and flow time. The options' budget is for the whole front.
     */
    public static Front tradeoff(Problem problem, List<String> terms, int mostPoints, SolveOptions options) {
        return Types.of(problem).tradeoff(problem, terms, mostPoints, options);
    }

    public static Result check(Problem problem, Path plan) {
        return check(problem, plan, ReadOptions.defaults());
    }

    public static Result check(Problem problem, Path plan, Consumer<String> warnings) {
        return check(problem, plan, ReadOptions.defaults().withWarnings(warnings));
    }

    /**
     * Checks a plan file; the result's verdict lists every broken rule. A JSON plan's times are checked as given, and a
     * CSV or workbook plan is timed afresh from the order of its rows.
     */
    public static Result check(Problem problem, Path plan, ReadOptions options) {
        return Types.of(problem).check(problem, plan, options);
    }

    /** Writes the plan by the file's extension: {@code .json}, {@code .csv}, {@code .xlsx} or {@code .html}. */
    public static void write(Result result, Path file) {
        Types.of(result.plan().problem()).writer().write(result, file);
    }

    /** Writes every plan as {@code .json}, or the curve as {@code .html}. */
    public static void write(Front front, Path file) {
        Types.of(front.problem()).writer().write(front, file);
    }

    /** Writes the problem as its paper's integer program: {@code .lp} or {@code .mps}. */
    public static void write(Problem problem, Path file) {
        if (!isProgram(file)) {
            throw new BadInputException(
                    file + ": an integer program cannot be written with this extension. End the name in .lp or .mps.");
        }
        IntegerProgram program = Types.of(problem).program(problem);
        OutputFile.write(
                file,
                FileNames.extension(file).equals("lp")
                        ? out -> LpOutput.write(program, out)
                        : out -> MpsOutput.write(program, out));
    }

    public static void writeJson(Result result, Writer out) throws IOException {
        Types.of(result.plan().problem()).writer().writeJson(result, out);
    }

    public static void writeJson(Front front, Writer out) throws IOException {
        Types.of(front.problem()).writer().writeJson(front, out);
    }

    /** The plan's figures in a few lines of plain text. */
    public static String summary(Result result) {
        return Types.of(result.plan().problem()).writer().summary(result);
    }

    /** The front's points as a table of plain text. */
    public static String summary(Front front) {
        return new FrontReport(front).text();
    }

    private static boolean isProgram(Path file) {
        return Set.of("lp", "mps").contains(FileNames.extension(file));
    }
}

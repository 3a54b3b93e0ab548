package dev.telar.type;

import dev.telar.model.BadInputException;
import dev.telar.model.Front;
import dev.telar.model.Names;
import dev.telar.model.Plan;
import dev.telar.model.Problem;
import dev.telar.model.Result;
import dev.telar.model.SolveOptions;
import dev.telar.model.Verdict;
import dev.telar.program.IntegerProgram;
import dev.telar.report.FrontReport;
import dev.telar.report.Summary;
import dev.telar.solver.FrontModel;
import dev.telar.solver.Solve;
import dev.telar.solver.SolverModel;
import dev.telar.solver.Tradeoff;
import dev.telar.table.Cell;
import dev.telar.table.Columns;
import dev.telar.table.CsvInput;
import dev.telar.table.CsvOutput;
import dev.telar.table.Faults;
import dev.telar.table.JsonInput;
import dev.telar.table.JsonOutput;
import dev.telar.table.Place;
import dev.telar.table.Sheet;
import dev.telar.table.Tables;
import dev.telar.table.TextFile;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The way from file to plan and back that is the same for every problem type. */
public final class Workflow<P extends Problem, L extends Plan> {

    private final ProblemType<P, L> type;

    public Workflow(ProblemType<P, L> type) {
        this.type = type;
    }

    public String name() {
        return type.domain.type();
    }

    public Problem read(Tables tables) {
        return type.read(tables);
    }

    public List<? extends Supplier<? extends Problem>> readLayout(TextFile file, Tables settings) {
        return type.readLayout(file, settings);
    }

    public Result solve(Problem problem, SolveOptions options) {
        return Solve.run(type.domain, () -> type.model(type.problemClass.cast(problem)), options);
    }

    public Result check(Problem problem, TextFile file, Faults faults) {
        long began = System.nanoTime();
        P own = type.problemClass.cast(problem);
        Tables tables = file.looksLikeJson() ? jsonPlan(file, faults) : csvPlan(file, faults);
        BigDecimal stated = tables.settings().cell("objective") instanceof Cell.Scalar
                ? tables.settings().figure("objective")
                : null;
        L plan = file.looksLikeJson() ? type.readPlan(own, tables) : type.readOrder(own, tables);
        faults.throwIfAny();
        SolverModel<?> model = type.model(own);
        Result result = model.judge(
                plan,
                model.lowerBound(),
                new Result.Origin("check", 0, 1, Duration.ofNanos(System.nanoTime() - began)));
        Verdict verdict = result.verdict();
        if (stated != null && !Summary.number(stated).equals(Summary.number(verdict.objective()))) {
            faults.warn(file.name() + " states an objective of " + Summary.number(stated) + ", but for this problem"
                    + " and objective its rows come to " + Summary.number(verdict.objective()) + ".");
        }
        return result;
    }

    public Front tradeoff(Problem problem, List<String> terms, int mostPoints, SolveOptions options) {
        if (mostPoints < 2) {
            throw new BadInputException(
                    "--points is " + mostPoints + ". A trade-off needs room for its two ends: use 2 or more.");
        }
        FrontModel<?> model = type.front(type.problemClass.cast(problem), terms)
                .orElseThrow(() -> new BadInputException(
                        "a " + name() + " problem has one objective term, so there is nothing to trade. Use solve."));
        return Tradeoff.of(type.domain, model, mostPoints, options);
    }

    public void write(Front front, PlanFormat format, Writer out) throws IOException {
        if (format == PlanFormat.HTML) {
            new FrontReport(front)
                    .page(front.points().get(0).plan().problem().name())
                    .write(out);
            return;
        }
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("formatVersion", Tables.FORMAT_VERSION);
        document.put("type", name());
        document.put("terms", List.of(front.first(), front.second()));
        document.put("exact", front.exact());
        document.put("found", front.found());
        document.put("points", front.points().stream().map(this::document).toList());
        JsonOutput.write(document, out);
    }

    public void write(Result result, PlanFormat format, Writer out) throws IOException {
        if (format == PlanFormat.CSV) {
            CsvOutput.write(type.planRows(type.planClass.cast(result.plan())), out);
        } else {
            JsonOutput.write(document(result), out);
        }
    }

    public IntegerProgram program(Problem problem) {
        return type.program(type.problemClass.cast(problem))
                .orElseThrow(() -> new BadInputException("a " + name()
                        + " problem has no integer program, since its paper gives none."
                        + " Only parallel and molds problems convert to .lp and .mps."));
    }

    public Summary summary(Result result) {
        return type.summary(type.planClass.cast(result.plan()), result);
    }

    private Tables jsonPlan(TextFile file, Faults faults) {
        Tables tables = new Tables(JsonInput.read(file), Map.of(), faults);
        tables.requireKnownVersion();
        String stated = tables.settings().text("type");
        if (stated != null && !stated.equals(name())) {
            tables.settings()
                    .fault(
                            "type",
                            "this plan is " + Names.quote(stated) + " and the problem is " + name()
                                    + ". Check the two files.");
        }
        return tables;
    }

    private Tables csvPlan(TextFile file, Faults faults) {
        Cell rows = CsvInput.read(file, type.planColumns(), faults);
        return new Tables(
                new Cell.Entries(
                        Place.of(file.name()), Map.of(type.planColumns().table(), rows)),
                Map.of(),
                faults);
    }

    private Map<String, Object> document(Result result) {
        Sheet rows = type.planRows(type.planClass.cast(result.plan()));
        Map<String, Object> solver = new LinkedHashMap<>();
        solver.put("config", result.origin().config());
        solver.put("seed", result.origin().seed());
        solver.put("threads", result.origin().threads());
        solver.put("seconds", BigDecimal.valueOf(result.origin().elapsed().toMillis(), 3));
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("formatVersion", Tables.FORMAT_VERSION);
        document.put("type", name());
        document.put("objective", result.objective());
        document.put("bound", result.bound());
        document.put("optimal", result.optimal());
        document.put("metrics", result.verdict().metrics());
        document.put("solver", solver);
        if (!result.verdict().valid()) {
            Sheet violations = new Sheet(Columns.of("violations", "rule", "message"));
            result.verdict().violations().forEach(violation -> violations.add(violation.rule(), violation.message()));
            document.put(violations.name(), violations);
        }
        document.putAll(type.planExtras(type.planClass.cast(result.plan())));
        document.put(rows.name(), rows);
        return document;
    }
}

package dev.telar.type;

import dev.telar.model.BadInputException;
import dev.telar.model.Change;
import dev.telar.model.Decimals;
import dev.telar.model.Front;
import dev.telar.model.Plan;
import dev.telar.model.Problem;
import dev.telar.model.ReadOptions;
import dev.telar.model.Result;
import dev.telar.model.SolveOptions;
import dev.telar.program.IntegerProgram;
import dev.telar.report.Words;
import dev.telar.report.Workload;
import dev.telar.solver.Domain;
import dev.telar.solver.FrontModel;
import dev.telar.solver.SolverModel;
import dev.telar.solver.session.SolveObserver;
import dev.telar.solver.session.SolveSession;
import dev.telar.solver.session.Tradeoff;
import dev.telar.table.Cell;
import dev.telar.table.Schema;
import dev.telar.table.Tables;
import dev.telar.table.file.TextFile;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The operations that are the same for every problem type: solve, replan, check, trade off and export. */
public final class Workflow<P extends Problem, L extends Plan> {

    private final ProblemType<P, L> type;

    public Workflow(ProblemType<P, L> type) {
        this.type = type;
    }

    public String name() {
        return type.schema.type();
    }

    public Schema schema() {
        return type.schema;
    }

    public Result solve(Problem problem, SolveOptions options) {
        return SolveSession.run(type.domain, () -> type.model.apply(cast(problem)), options);
    }

    public Result solve(Problem problem, SolveOptions options, SolveObserver observer) {
        return SolveSession.run(type.domain, () -> type.model.apply(cast(problem)), options, observer);
    }

    public Domain domain() {
        return type.domain;
    }

    public Result replan(
            Problem problem, Path earlier, @Nullable String freezeUntil, ReadOptions reading, SolveOptions options) {
        long began = System.nanoTime();
        Tables tables = PlanFile.read(earlier, name(), type.earlierColumns(cast(problem), freezeUntil != null), reading)
                .tables();
        Replan<L> replan = type.replan(cast(problem), tables, freezeUntil);
        tables.faults().throwIfAny();
        AtomicBoolean warm = new AtomicBoolean();
        Supplier<SolverModel<?>> start = () -> {
            SolverModel<?> model = replan.model().get();
            warm.set(model.isWarm());
            return model;
        };
        Result result = SolveSession.run(
                type.domain, start, options.withTimeSpent(options.timeSpent().plusNanos(System.nanoTime() - began)));
        Map<Change, Integer> changes = replan.changes().apply(type.planClass.cast(result.plan()));
        if (!warm.get() && changes.getOrDefault(Change.NEW, 0) > 0 && changes.getOrDefault(Change.FROZEN, 0) == 0) {
            reading.warnings()
                    .accept(earlier + ": no row of this plan could be used, so all was planned anew."
                            + " Check that it is the right file.");
        }
        return result.withChanges(changes);
    }

    public Result check(Problem problem, Path file, ReadOptions options) {
        long began = System.nanoTime();
        PlanFile given = PlanFile.read(file, name(), type.planTable.columns().apply(cast(problem)), options);
        Tables tables = given.tables();
        BigDecimal stated = tables.settings().cell("objective") instanceof Cell.Scalar
                ? tables.settings().figure("objective")
                : null;
        L plan =
                (given.isJson() ? type.planTable.readTimed() : type.planTable.readOrder()).apply(cast(problem), tables);
        tables.faults().throwIfAny();
        SolverModel<?> model = type.model.apply(cast(problem));
        Result result = model.judge(
                plan,
                model.lowerBound(),
                new Result.Origin(Result.Origin.CHECK, 0, 1, Duration.ofNanos(System.nanoTime() - began)));
        BigDecimal change = stated == null
                ? BigDecimal.ZERO
                : Decimals.significant(result.objective()).subtract(Decimals.significant(stated));
        if (stated != null && !Words.number(change.abs()).equals("0")) {
            options.warnings()
                    .accept(file + " states an objective of " + Words.number(stated)
                            + ", but for this problem and objective its rows come to "
                            + Words.number(result.objective()) + ", which is " + Words.number(change.abs())
                            + (change.signum() > 0 ? " more." : " less."));
        }
        return result;
    }

    public Front tradeoff(Problem problem, List<String> terms, int maxPoints, SolveOptions options) {
        if (maxPoints < 2) {
            throw new BadInputException(
                    "--points is " + maxPoints + ". A trade-off needs room for its two ends: use 2 or more.");
        }
        FrontModel<?> model = type.front(cast(problem), terms)
                .orElseThrow(() -> new BadInputException(
                        "a " + name() + " problem has one objective term, so there is nothing to trade. Use solve."));
        return Tradeoff.of(type.domain, model, maxPoints, options);
    }

    public IntegerProgram program(Problem problem) {
        return type.program(cast(problem))
                .orElseThrow(() -> new BadInputException(
                        "a " + name() + " problem has no integer program, since its paper gives none."
                                + " Only parallel and molds problems convert to .lp and .mps."));
    }

    public Optional<Workload> workload(Problem problem) {
        return type.workload(cast(problem));
    }

    public PlanWriter<L> writer() {
        return new PlanWriter<>(type);
    }

    Problem read(Tables tables) {
        return type.reader.apply(tables);
    }

    List<Supplier<ProblemFile.Loaded>> readLayout(TextFile file, Tables settings) {
        return type.readLayout(file, settings).stream()
                .<Supplier<ProblemFile.Loaded>>map(layout -> () -> {
                    P problem = layout.get();
                    return new ProblemFile.Loaded(problem, () -> type.layoutDocument(problem));
                })
                .toList();
    }

    private P cast(Problem problem) {
        return type.problemClass.cast(problem);
    }
}

package dev.telar.type;

import dev.telar.model.BadInputException;
import dev.telar.model.Plan;
import dev.telar.model.Problem;
import dev.telar.model.Result;
import dev.telar.program.IntegerProgram;
import dev.telar.report.Report;
import dev.telar.report.Workload;
import dev.telar.solver.Domain;
import dev.telar.solver.FrontModel;
import dev.telar.solver.SolverModel;
import dev.telar.table.Columns;
import dev.telar.table.Schema;
import dev.telar.table.Tables;
import dev.telar.table.file.TextFile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Everything that differs between problem types. A new type extends this class in a package of its own, and is listed
 * in {@code Types}.
 *
 * @param <P> its problem
 * @param <L> its plan
 */
public abstract class ProblemType<P extends Problem, L extends Plan> {

    final Schema schema;
    final Domain domain;
    final Class<P> problemClass;
    final Class<L> planClass;
    final Function<Tables, P> reader;
    final Function<P, SolverModel<?>> model;
    final BiFunction<L, Result, Report> report;
    final PlanTable<P, L> planTable;

    /**
     * Takes the parts that every type must have. The methods below add the optional ones.
     *
     * @param reader reads a problem from its settings and tables
     * @param model gives the problem in the form that Timefold solves
     * @param report describes a plan for people
     */
    protected ProblemType(
            Schema schema,
            Domain domain,
            Class<P> problemClass,
            Class<L> planClass,
            Function<Tables, P> reader,
            Function<P, SolverModel<?>> model,
            BiFunction<L, Result, Report> report,
            PlanTable<P, L> planTable) {
        this.schema = schema;
        this.domain = domain;
        this.problemClass = problemClass;
        this.planClass = planClass;
        this.reader = reader;
        this.model = model;
        this.report = report;
        this.planTable = planTable;
    }

    /**
     * The problems of a benchmark file, each read when it is asked for; none if the file's content is in none of the
     * type's layouts. The tables hold only settings.
     */
    public List<Supplier<P>> readLayout(TextFile file, Tables settings) {
        return List.of();
    }

    /** The settings and tables of a problem that {@link #readLayout} gave. */
    public Map<String, Object> layoutDocument(P problem) {
        throw new IllegalStateException(schema.type() + " has no benchmark layout.");
    }

    /** The integer program of the type's paper, if it has one. */
    public Optional<IntegerProgram> program(P problem) {
        return Optional.empty();
    }

    /**
     * The model for a trade-off between two objective terms, if the type has several. An empty list selects its default
     * two.
     */
    public Optional<FrontModel<?>> front(P problem, List<String> terms) {
        return Optional.empty();
    }

    /** Compares the total work with the machines' capacity, if the type has both. */
    public Optional<Workload> workload(P problem) {
        return Optional.empty();
    }

    /** The entries that a JSON plan has in addition to its rows. */
    public Map<String, ?> planExtras(L plan) {
        return Map.of();
    }

    /** The columns that replanning reads from an earlier plan. Freezing may need more of them. */
    public Columns earlierColumns(P problem, boolean freezing) {
        return planTable.columns().apply(problem);
    }

    /**
     * Prepares to solve the problem from an earlier plan. Work that starts before {@code freezeUntil} stays where it
     * is.
     */
    public abstract Replan<L> replan(P problem, Tables earlier, @Nullable String freezeUntil);

    protected final void refuseFreezing(@Nullable String freezeUntil) {
        if (freezeUntil != null) {
            throw new BadInputException(
                    "--freeze-until pins jobs, and a " + schema.type() + " problem has none. Use --from alone.");
        }
    }
}

package dev.telar.type;

import dev.telar.model.Plan;
import dev.telar.model.Problem;
import dev.telar.model.Result;
import dev.telar.report.Summary;
import dev.telar.solver.Domain;
import dev.telar.solver.SolverModel;
import dev.telar.table.Columns;
import dev.telar.table.Sheet;
import dev.telar.table.Tables;
import dev.telar.table.TextFile;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * One kind of problem, from file to checked plan. A new kind implements this in a package of its own and is listed in
 * {@code Telar}.
 *
 * @param <P> its problem
 * @param <L> its plan
 */
public interface ProblemType<P extends Problem, L extends Plan> {

    /** The value of {@code type} in files, and the folder of the type's configs. */
    String name();

    Class<P> problemClass();

    Class<L> planClass();

    /** Reads a problem from its settings and tables. */
    P read(Tables tables);

    /**
     * The problems of a benchmark file, each read when it is asked for; none if the file's content is in none of the
     * type's layouts. The tables hold only settings.
     */
    List<Supplier<P>> readLayout(TextFile file, Tables settings);

    /** The table that holds a plan's rows. */
    Columns planColumns();

    /** Reads a plan with its times as given. */
    L readPlan(P problem, Tables tables);

    /** Reads only the order of a plan's rows, and times them afresh. */
    L readOrder(P problem, Tables tables);

    Sheet planRows(L plan);

    /** What a JSON plan holds beside its rows. */
    default Map<String, ?> planExtras(L plan) {
        return Map.of();
    }

    /** The title and the figures of a plan. */
    Summary summary(L plan, Result result);

    /** The Timefold classes that the type's configs name. */
    Domain domain();

    /** The problem in the form that Timefold solves. */
    SolverModel<?> model(P problem);
}

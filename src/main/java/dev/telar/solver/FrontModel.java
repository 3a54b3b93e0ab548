package dev.telar.solver;

import dev.telar.model.Plan;
import dev.telar.search.Archive;
import dev.telar.search.ParetoWalk;
import dev.telar.solver.session.Tradeoff;
import java.math.BigDecimal;
import java.util.function.BooleanSupplier;

/**
 * One problem with two of its terms, as a {@link Tradeoff} searches it.
 *
 * @param <T> a plan as the type's searches hold it
 */
public interface FrontModel<T> {

    String firstTerm();

    String secondTerm();

    /** The problem with its own objective. */
    SolverModel<?> own();

    /** The problem with these weights on the two terms as its objective. */
    SolverModel<?> weighted(BigDecimal first, BigDecimal second);

    /** If the problem is small enough, offers the whole Pareto front to the archive. Returns whether it did. */
    boolean solveExactly(Archive<T> archive, BooleanSupplier stop);

    ParetoWalk.Walker<T> walker();

    /** Converts a plan to the searches' form. The plan may have been made for other weights. */
    T decode(Plan plan);

    /** The timed plan, for the problem with its own objective. */
    Plan plan(T found);
}

package dev.telar.type;

import dev.telar.model.Change;
import dev.telar.solver.SolverModel;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A problem together with an earlier plan for it.
 *
 * @param model gives a solver model that starts from the earlier plan
 * @param changes counts the differences between a new plan and the earlier one
 */
public record Replan<L>(Supplier<SolverModel<?>> model, Function<L, Map<Change, Integer>> changes) {}

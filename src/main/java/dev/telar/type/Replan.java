package dev.telar.type;

import dev.telar.model.Change;
import dev.telar.solver.SolverModel;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A problem together with an earlier plan for it.
 *
 * @param model starts from that plan
 * @param changes counts what differs in a new one
 */
public record Replan<L>(Supplier<SolverModel<?>> model, Function<L, Map<Change, Integer>> changes) {}

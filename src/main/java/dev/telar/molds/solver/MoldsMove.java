package dev.telar.molds.solver;

import dev.telar.molds.model.MoldsEditor;
import dev.telar.molds.search.Allocation;
import java.util.random.RandomGenerator;

/**
 * The base class for your own random move in Timefold's local search. Extend it, and name the class in a
 * {@code <moveIteratorFactory>}. Its public setters are its custom properties.
 *
 * <p>The editor keeps the plan feasible: it cuts a quantity down to what demand and machine time allow, and throws an
 * {@link IllegalArgumentException} if a mold is mounted on a machine that it does not fit.
 */
public abstract class MoldsMove extends AllocationMove {

    /** Makes one random move by editing the plan. */
    protected abstract void edit(MoldsEditor plan, RandomGenerator random);

    @Override
    final void change(Allocation plan, RandomGenerator random) {
        edit(plan, random);
    }
}

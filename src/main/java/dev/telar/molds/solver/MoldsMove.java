package dev.telar.molds.solver;

import dev.telar.molds.model.MoldsEditor;
import dev.telar.molds.search.Allocation;
import java.util.random.RandomGenerator;

/**
 * A kind of random move for Timefold's local search, written as edits to mounts and quantities. Extend it, and name the
 * class in a {@code <moveIteratorFactory>}; its public setters are its custom properties.
 */
public abstract class MoldsMove extends AllocationMove {

    /** Makes one random move by editing the plan. */
    protected abstract void edit(MoldsEditor plan, RandomGenerator random);

    @Override
    final void change(Allocation plan, RandomGenerator random) {
        edit(plan, random);
    }
}

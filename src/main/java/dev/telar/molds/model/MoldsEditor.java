package dev.telar.molds.model;

/**
 * A molds plan in the making, as a move sees it. Pieces, molds and machines go by their index in the
 * {@link #problem()}. The plan keeps every rule after each edit.
 */
public interface MoldsEditor {

    /** In place of a machine: the mold is not mounted. */
    int NOWHERE = -1;

    MoldsProblem problem();

    /** The machine that holds a mold, or {@link #NOWHERE}. */
    int machineOf(int mold);

    boolean fits(int mold, int machine);

    /** Whether the mold can make any of the piece that is worth making. */
    boolean makes(int mold, int piece);

    long quantity(int mold, int piece);

    /** Puts a mold on a machine that it fits, or {@link #NOWHERE}. What it made becomes unmet demand. */
    void mount(int mold, int machine);

    /** Makes as much of this quantity as the demand and the machine's time allow, and returns how much that is. */
    long setQuantity(int mold, int piece, long wanted);

    /** Fills a machine's free time with the unmet demand that its molds make, the most worth per hour first. */
    void fill(int machine);

    /** A number that orders plans as the objective does: more is better. */
    long value();
}

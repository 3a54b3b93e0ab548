package dev.telar.molds.model;

/**
 * The working plan, as a move sees and edits it. Pieces, molds and machines are identified by their index in the
 * {@link #problem()}. The plan is feasible after every edit.
 */
public interface MoldsEditor {

    /** The machine index of a mold that is not mounted. */
    int NOWHERE = -1;

    MoldsProblem problem();

    /** The machine that holds a mold, or {@link #NOWHERE}. */
    int machineOf(int mold);

    boolean fits(int mold, int machine);

    /**
     * Whether the mold can make the piece. It is false if the piece has no demand or weight, or the mold can use no
     * machine.
     */
    boolean makes(int mold, int piece);

    long quantity(int mold, int piece);

    /** Puts a mold on a machine that it fits, or {@link #NOWHERE}. What it made becomes unmet demand. */
    void mount(int mold, int machine);

    /**
     * Sets the quantity as near to {@code wanted} as the demand and the machine's time allow, and returns the result.
     */
    long setQuantity(int mold, int piece, long wanted);

    /** Fills a machine's free time with unmet demand that its molds can make, in decreasing order of value per hour. */
    void fill(int machine);

    /** A number that orders plans as the objective does: more is better. */
    long value();
}

package dev.telar.hedging.model;

/**
 * An order of parts in the making, highest priority first, as a move sees it. Parts go by their index in the problem.
 */
public interface PriorityEditor {

    HedgingProblem problem();

    int size();

    int partAt(int position);

    /** Takes out the part at a position, and returns it. Every part must be back when the move ends. */
    int remove(int position);

    /** Puts a part that is out before the given position. */
    void insert(int part, int position);

    /** Puts a part that is out where the cost is then least, and returns that position. */
    int insertAtBest(int part);

    /** A number that orders plans as the objective does, for the parts that are in. */
    long cost();
}

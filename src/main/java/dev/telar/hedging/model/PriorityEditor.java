package dev.telar.hedging.model;

/** The order of parts that a move edits, highest priority first. A part is identified by its index in the problem. */
public interface PriorityEditor {

    HedgingProblem problem();

    int size();

    int partAt(int position);

    /** Removes and returns the part at a position. Every part must be reinserted before the move ends. */
    int remove(int position);

    /** Inserts a removed part at the given position. */
    void insert(int part, int position);

    /** Inserts a removed part where the cost is least, and returns that position. */
    int insertAtBest(int part);

    /** The cost of the parts now in the order. It ranks plans as the objective does, but in other units. */
    long cost();
}

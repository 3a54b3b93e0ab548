package dev.telar.flowshop.model;

/** The sequence of jobs that a move edits. A job is identified by its index in the {@link #problem()}. */
public interface SequenceEditor {

    FlowShopProblem problem();

    int size();

    int jobAt(int position);

    /** Removes and returns the job at a position. Every job must be reinserted before the move ends. */
    int remove(int position);

    /** Inserts a removed job at the given position. */
    void insert(int job, int position);

    /** Inserts a removed job where the cost is least, and returns that position. */
    int insertAtBest(int job);

    /** The cost of the jobs now in the sequence. It ranks sequences as the objective does, but in other units. */
    long cost();
}

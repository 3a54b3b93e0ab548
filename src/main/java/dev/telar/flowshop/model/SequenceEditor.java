package dev.telar.flowshop.model;

/** An order of jobs in the making, as a move sees it. Jobs go by their index in the {@link #problem()}. */
public interface SequenceEditor {

    FlowShopProblem problem();

    int size();

    int jobAt(int position);

    /** Takes out the job at a position, and returns it. Every job must be back when the move ends. */
    int remove(int position);

    /** Puts a job that is out before the given position. */
    void insert(int job, int position);

    /** Puts a job that is out where the cost is then least, and returns that position. */
    int insertAtBest(int job);

    /** A number that orders sequences as the objective does, for the jobs that are in. */
    long cost();
}

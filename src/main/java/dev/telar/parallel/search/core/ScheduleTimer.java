package dev.telar.parallel.search.core;

/**
 * Turns the queues of a {@link Schedule} into times, objective values and a count of broken rules. The schedule reports
 * each edit, and calls {@link #retime} before it asks anything else.
 */
interface ScheduleTimer {

    /** The machine's queue, or a quantity in it, differs from this position on. */
    void noteChange(int machine, int position);

    /** The lot has left its queue, though it may have joined another since. */
    void noteRemoval(int lot);

    /** Catches up with the edits. */
    void retime();

    /** The state of a lot's machine after the lot. */
    MachineState after(int lot);

    ObjectiveValues values();

    long brokenRules();

    /** A measure of the work done so far that does not depend on the clock. */
    long lotsTimed();
}

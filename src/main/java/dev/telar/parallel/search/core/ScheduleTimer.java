package dev.telar.parallel.search.core;

import dev.telar.parallel.model.Task;

/**
 * Turns the queues of a {@link Schedule} into times, objective values and a count of broken rules. The schedule reports
 * each edit, and calls {@link #retime} before it asks anything else.
 */
interface ScheduleTimer {

    /** The machine's queue, or a quantity or a turn in it, differs from this position on. */
    void noteChange(int machine, int position);

    /** The lot has left its queue, though it may have joined another since. */
    void noteRemoval(int lot);

    /** Catches up with the edits. */
    void retime();

    /** When a lot in a queue starts on the wall clock. */
    long startOf(int lot);

    long endOf(int lot);

    /** A lot that is not empty, with all its times. The plan must not be edited afterwards. */
    Task finalTask(int lot);

    ObjectiveValues values();

    long brokenRules();

    /** How many of the broken rules are forbidden changeovers. */
    default long forbiddenChangeovers() {
        return 0;
    }

    /** A measure of the work done so far that does not depend on the clock. */
    long lotsTimed();
}

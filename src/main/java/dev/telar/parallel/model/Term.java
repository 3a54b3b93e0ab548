package dev.telar.parallel.model;

/** What a plan can be judged by. C is a job's completion and w its weight. */
public enum Term {
    /** The largest C. */
    MAKESPAN("makespan"),
    /** The largest C - due among the jobs that have a due date; it may be negative. */
    MAX_LATENESS("maxLateness"),
    /** The sum of w x max(0, C - due). */
    TARDINESS("tardiness"),
    /** The sum of w x (C - release). */
    FLOW_TIME("flowTime"),
    /** The sum of w over the jobs with C above due. */
    LATE_JOBS("lateJobs"),
    /** The sum of all setups. */
    SETUP_TIME("setupTime");

    private final String key;

    Term(String key) {
        this.key = key;
    }

    /** The name in files and flags. */
    public String key() {
        return key;
    }

    /** Whether each job counts by its weight. */
    public boolean isWeighted() {
        return this == TARDINESS || this == FLOW_TIME || this == LATE_JOBS;
    }

    public boolean needsDueDates() {
        return this == MAX_LATENESS || this == TARDINESS || this == LATE_JOBS;
    }
}

package dev.telar.parallel.search;

/** The six terms of a plan or of a part of one, in ticks and whole weights. */
final class Totals {

    /** The lateness when no job has a due date, and the end of a job that is not planned. */
    static final long NONE = Long.MIN_VALUE / 4;

    long makespan;
    long maxLateness = NONE;
    long tardiness;
    long flowTime;
    long lateJobs;
    long setupTime;

    Totals copy() {
        Totals copy = new Totals();
        copy.makespan = makespan;
        copy.maxLateness = maxLateness;
        copy.tardiness = tardiness;
        copy.flowTime = flowTime;
        copy.lateJobs = lateJobs;
        copy.setupTime = setupTime;
        return copy;
    }

    /** Counts a job that is complete at this tick. */
    void complete(Instance instance, int job, long end) {
        makespan = Math.max(makespan, end);
        if (instance.due[job] != Instance.NO_DUE) {
            maxLateness = Math.max(maxLateness, end - instance.due[job]);
        }
        addToSums(instance, job, end, 1);
    }

    /** Adds a job's completion to the terms that are sums, or with a sign of -1 takes it out. */
    void addToSums(Instance instance, int job, long end, int sign) {
        if (end != NONE) {
            long weight = sign * instance.weight[job];
            flowTime += weight * (end - instance.release[job]);
            if (end > instance.due[job]) {
                tardiness += weight * (end - instance.due[job]);
                lateJobs += weight;
            }
        }
    }

    /** Counts a whole job that has just been timed, with its setup. */
    void add(Instance instance, int job, Cursor after) {
        setupTime += after.setup;
        complete(instance, job, after.end);
    }
}

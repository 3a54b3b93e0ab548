package dev.telar.parallel.search.core;

/** The six terms of a plan or of a part of one, in ticks and whole weights. */
public final class ObjectiveValues {

    /** The lateness when no job has a due date, and the end of a job that is not planned. */
    public static final long NONE = Long.MIN_VALUE / 4;

    public long makespan;
    public long maxLateness = NONE;
    public long tardiness;
    public long flowTime;
    public long lateJobs;
    public long setupTime;

    public ObjectiveValues copy() {
        ObjectiveValues copy = new ObjectiveValues();
        copy.makespan = makespan;
        copy.maxLateness = maxLateness;
        copy.tardiness = tardiness;
        copy.flowTime = flowTime;
        copy.lateJobs = lateJobs;
        copy.setupTime = setupTime;
        return copy;
    }

    /** Counts a job that is complete at this tick. */
    public void complete(Instance instance, int job, long end) {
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
    public void add(Instance instance, int job, MachineState after) {
        setupTime += after.setup;
        complete(instance, job, after.end);
    }
}

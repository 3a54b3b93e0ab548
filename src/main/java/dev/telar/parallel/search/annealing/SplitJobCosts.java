package dev.telar.parallel.search.annealing;

import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.ObjectiveValues;
import dev.telar.search.IndexSet;
import java.util.Arrays;

/**
 * The cost of the jobs that are split. Such a job is complete when its last lot is, so its cost belongs to no one
 * machine. A move proposes new ends for the lots that it shifts, and {@link #change} says what that costs.
 */
final class SplitJobCosts {

    private final Instance instance;
    /** By lot; {@link ObjectiveValues#NONE} unless it is one of several. */
    private final long[] end;

    private final long[] proposedEnd;
    private final IndexSet proposed;
    private final IndexSet jobsSeen;
    private double total;

    SplitJobCosts(Instance instance) {
        this.instance = instance;
        end = new long[instance.lots.count];
        proposedEnd = new long[instance.lots.count];
        proposed = new IndexSet(instance.lots.count);
        jobsSeen = new IndexSet(instance.jobs);
    }

    void reset() {
        Arrays.fill(end, ObjectiveValues.NONE);
        proposed.clear();
        total = 0;
    }

    double total() {
        return total;
    }

    /** An end of {@link ObjectiveValues#NONE} says that the lot is no longer one of several. */
    void propose(int lot, long tick) {
        proposed.add(lot);
        proposedEnd[lot] = tick;
    }

    void withdraw() {
        proposed.clear();
    }

    /** What the proposed ends would add to the cost. */
    double change() {
        double change = 0;
        for (int i = 0; i < proposed.size(); i++) {
            int job = instance.lots.jobOf[proposed.get(i)];
            if (jobsSeen.add(job)) {
                long before = ObjectiveValues.NONE;
                long after = ObjectiveValues.NONE;
                for (int lot = instance.lots.first[job]; lot < instance.lots.first[job + 1]; lot++) {
                    before = Math.max(before, end[lot]);
                    after = Math.max(after, proposed.contains(lot) ? proposedEnd[lot] : end[lot]);
                }
                change += cost(job, after) - cost(job, before);
            }
        }
        jobsSeen.clear();
        return change;
    }

    void accept() {
        total += change();
        for (int i = 0; i < proposed.size(); i++) {
            end[proposed.get(i)] = proposedEnd[proposed.get(i)];
        }
        proposed.clear();
    }

    private double cost(int job, long completion) {
        return completion == ObjectiveValues.NONE ? 0 : instance.objective.ofJob(instance, job, completion);
    }
}

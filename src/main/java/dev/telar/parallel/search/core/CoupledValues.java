package dev.telar.parallel.search.core;

import dev.telar.search.IndexSet;
import java.util.Arrays;
import java.util.stream.Stream;

/** The objective's values and the broken rules of the lots that a {@link CoupledTimer} has timed, kept lot by lot. */
final class CoupledValues {
    final ObjectiveValues values;
    long forbiddenChangeovers;

    /** Those other than forbidden changeovers. */
    long brokenRules;

    private final Instance instance;
    private final SerialGenerator generator;
    private final boolean[] counted;
    private final boolean[] forbidden;
    private final int[] brokenByLot;
    private final IndexSet staleJobs;
    private final IndexSet machinesSeen;

    /** By job: when its last timed lot ends, and how many of its lots share a machine that they may not. */
    private final long[] completion;

    private final int[] sharedMachines;

    /** By term that is a maximum, and by job. */
    private final long[][] jobValues;

    CoupledValues(SerialGenerator generator, ObjectiveValues values) {
        this.generator = generator;
        this.values = values;
        instance = generator.lots.instance;
        counted = new boolean[instance.lots.count];
        forbidden = new boolean[instance.lots.count];
        brokenByLot = new int[instance.lots.count];
        staleJobs = new IndexSet(instance.jobs);
        machinesSeen = new IndexSet(instance.machines);
        completion = new long[instance.jobs];
        sharedMachines = new int[instance.jobs];
        Arrays.fill(completion, ObjectiveValues.NONE);
        jobValues =
                Stream.generate(completion::clone).limit(values.maxima.length).toArray(long[][]::new);
    }

    void add(int lot) {
        counted[lot] = true;
        values.addLot(generator.setup[lot], generator.duration[lot], 1);
    }

    void addForbidden(int lot) {
        forbidden[lot] = true;
        forbiddenChangeovers++;
    }

    void addBroken(int lot) {
        brokenByLot[lot]++;
        brokenRules++;
    }

    /** Takes back all that was counted for the lot. This comes before the generator's figures for it change. */
    void remove(int lot) {
        if (counted[lot]) {
            values.addLot(generator.setup[lot], generator.duration[lot], -1);
        }
        counted[lot] = false;
        forbiddenChangeovers -= forbidden[lot] ? 1 : 0;
        forbidden[lot] = false;
        brokenRules -= brokenByLot[lot];
        brokenByLot[lot] = 0;
        staleJobs.add(instance.lots.jobOf[lot]);
    }

    /** Brings the terms over jobs up to date with the lots that were removed, and perhaps added again. */
    void update() {
        for (int i = 0; i < staleJobs.size(); i++) {
            update(staleJobs.get(i));
        }
        staleJobs.clear();
        for (int i = 0; i < jobValues.length; i++) {
            long maximum = ObjectiveValues.NONE;
            for (long value : jobValues[i]) {
                maximum = Math.max(maximum, value);
            }
            values.set(values.maxima[i], maximum);
        }
    }

    private void update(int job) {
        long last = ObjectiveValues.NONE;
        int shared = 0;
        for (int lot = instance.lots.first[job]; lot < instance.lots.first[job + 1]; lot++) {
            if (counted[lot]) {
                last = Math.max(last, generator.end[lot]);
                shared += instance.lots.siblingCount(lot) == 1 || machinesSeen.add(generator.machine[lot]) ? 0 : 1;
            }
        }
        machinesSeen.clear();
        brokenRules += shared - sharedMachines[job];
        sharedMachines[job] = shared;
        long complete = last == ObjectiveValues.NONE ? last : generator.lots.wallEnd(last);
        values.moveInSums(job, completion[job], complete);
        completion[job] = complete;
        for (int i = 0; i < jobValues.length; i++) {
            jobValues[i][job] =
                    complete == ObjectiveValues.NONE ? complete : instance.valueOf(values.maxima[i], job, complete);
        }
    }
}

package dev.telar.parallel.model;

import org.jspecify.annotations.Nullable;

/**
 * Why a job ends after its due date in one plan.
 *
 * @param task the job's last lot, or its last step
 * @param lateness in ticks
 * @param explanation the cause with its figures and the jobs that were ahead, as one to three sentences
 * @param heldUp the task at which the cause lies, which is a preceding job's if that is the cause; where no wait is the
 *     cause, the step that takes longest with its waiting
 * @param waitedFor the id of the resource, or of the preceding job, if that is the cause
 */
public record Delay(
        Job job,
        Task task,
        long lateness,
        Cause cause,
        String explanation,
        Task heldUp,
        @Nullable String waitedFor) {

    /** The delay of a job that has one step, and waits for no resource or preceding job. */
    public Delay(Job job, Task task, long lateness, Cause cause, String explanation) {
        this(job, task, lateness, cause, explanation, task, null);
    }

    /**
     * No plan can mend the first three, and the first of them that holds is the cause. After those, where machines
     * depend on each other, it is whatever costs the job most time. Where they do not, it is the first that holds.
     */
    public enum Cause {
        OVERDUE("due before the plan starts"),
        RELEASED_LATE("released too late"),
        TOO_LONG("longer than the time left"),
        FEW_MACHINES("few eligible lines"),
        QUEUED("queued behind other orders"),
        SLOW_MACHINE("slow line or setup"),
        /** A mounted resource was held by other tasks, or closed. */
        MOLD("waiting for a mold or tool"),
        /** A resource for the setup or the run was held by other tasks, or closed. */
        CREW("waiting for a crew or equipment"),
        /** A step before the last was queued, or on a slow machine. */
        EARLIER_STEP("held up at an earlier step"),
        PRECEDING_JOB("waiting for a preceding order");

        private final String label;

        Cause(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }
}

package dev.telar.parallel.model;

/**
 * Why a job ends after its due date in one plan.
 *
 * @param task the job's last lot
 * @param lateness in ticks
 * @param explanation the cause with its figures and the jobs that were ahead, as a sentence
 */
public record Delay(Job job, Task task, long lateness, Cause cause, String explanation) {

    /** The first of these that holds is the cause. No plan can mend the first three. */
    public enum Cause {
        OVERDUE("due before the plan starts"),
        RELEASED_LATE("released too late"),
        TOO_LONG("longer than the time left"),
        FEW_MACHINES("few eligible lines"),
        QUEUED("queued behind other orders"),
        SLOW_MACHINE("slow line or setup");

        private final String label;

        Cause(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }
}

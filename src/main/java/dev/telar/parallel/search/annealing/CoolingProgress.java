package dev.telar.parallel.search.annealing;

/**
 * How far along the way from hot to cold the annealer is. A large problem cools once, over the whole budget. A small
 * one freezes long before that, so it is heated again and again, each time for a little longer, and its last cooling is
 * hurried to end with the budget.
 */
final class CoolingProgress {

    /** The moves in the first cooling, for each square of the number of jobs. */
    private static final double MOVES_PER_PAIR = 500;

    private static final double GROWTH = 1.1;
    private static final double LAST_REHEAT = 0.95;
    private static final int ROUNDS_PER_COOLING = 100;
    private static final int SHORTEST_ROUND = 1_000;
    private static final int USUAL_ROUND = 30_000;
    /** A round reloads the plan, which must stay a small part of its work. */
    private static final int MIN_MOVES_PER_JOB = 10;

    /** With fewer moves for each job than the first, a plan is only descended; from the second on, it is melted. */
    private static final double TOO_FEW_MOVES = 20;

    private static final double ENOUGH_MOVES = 700;

    private final int jobsEach;
    private double length;
    private double done;
    private double began;
    /** When the share of the budget last changed, the moves since, and the share of the way that is skipped. */
    private double lastUsed;

    private double movesSince;
    private double skipped = 0.5;

    /** So many threads share the jobs. */
    CoolingProgress(int jobs, int threads) {
        jobsEach = jobs / threads;
        length = MOVES_PER_PAIR * (jobs + 1) * (jobs + 1);
    }

    /** The moves in a round of one thread. */
    int round() {
        int usual = (int) Math.min(USUAL_ROUND, length / ROUNDS_PER_COOLING);
        return Math.max(usual, Math.max(SHORTEST_ROUND, MIN_MOVES_PER_JOB * jobsEach));
    }

    /** Counts a round that starts when this share of the budget is used, and returns the progress of its cooling. */
    double advance(double budgetUsed) {
        if (done >= length && budgetUsed < LAST_REHEAT) {
            done = 0;
            began = budgetUsed;
            length *= GROWTH;
        }
        double progress = Math.max(done / length, (budgetUsed - began) / (1 - began));
        measurePace(budgetUsed);
        done += round();
        return Math.min(1, skipped + (1 - skipped) * progress);
    }

    /** A budget too short to cool a melted plan again starts part of the way down. */
    private void measurePace(double budgetUsed) {
        if (budgetUsed > lastUsed && movesSince > 0) {
            double movesPerJob = movesSince / (budgetUsed - lastUsed) / Math.max(1, jobsEach);
            double enough = StrictMath.log(movesPerJob / TOO_FEW_MOVES) / StrictMath.log(ENOUGH_MOVES / TOO_FEW_MOVES);
            skipped = Math.max(0, Math.min(1, 1 - enough));
            lastUsed = budgetUsed;
            movesSince = 0;
        }
        movesSince += round();
    }
}

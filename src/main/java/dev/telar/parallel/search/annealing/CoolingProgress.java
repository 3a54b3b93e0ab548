package dev.telar.parallel.search.annealing;

/**
 * The progress of the cooling, from 0 (hot) to 1 (cold). A large problem cools once, over the whole budget. A small one
 * converges long before that, so it is reheated again and again, each time for a tenth more moves, and its last cooling
 * is hurried to end with the budget. The constants are fitted as those of {@link TemperatureSchedule} are.
 */
final class CoolingProgress {

    /** The first cooling of n jobs takes this many moves times (n + 1)^2. */
    private static final double MOVES_PER_PAIR = 500;

    private static final double GROWTH = 1.1;
    private static final double LAST_REHEAT = 0.95;
    private static final int ROUNDS_PER_COOLING = 100;
    private static final int SHORTEST_ROUND = 1_000;
    private static final int USUAL_ROUND = 30_000;
    /** A round reloads the plan, which must stay a small part of its work. */
    private static final int MIN_MOVES_PER_JOB = 10;

    /**
     * With m moves for each job in the whole budget, the cooling skips the share 1 - log(m / 20) / log(700 / 20) of its
     * way. So up to 20 moves it is a plain descent, and from 700 on it starts at the highest temperature.
     */
    private static final double TOO_FEW_MOVES = 20;

    private static final double ENOUGH_MOVES = 700;

    private final int jobsEach;
    private double length;
    private double done;
    private double began;
    /**
     * The share of the budget when it last changed, the moves since then, and the share of the cooling that is skipped.
     */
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

    /** A short budget could not repair what a high temperature does to the plan, so it starts at a lower one. */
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

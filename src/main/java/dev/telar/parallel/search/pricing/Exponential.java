package dev.telar.parallel.search.pricing;

import java.util.stream.IntStream;

/** e to the x within one part in 100,000: quick, rising everywhere, and the same on every JVM. */
public final class Exponential {

    /** Results below this are not affected by the cap on x. */
    public static final double TRUSTED = 1e200;

    private static final int STEP_BITS = 7;
    private static final int STEPS = 1 << STEP_BITS;
    private static final double STEPS_PER_X = STEPS / StrictMath.log(2);
    private static final double LIMIT = 600;
    private static final double[] POWERS = IntStream.rangeClosed(0, STEPS)
            .mapToDouble(step -> StrictMath.pow(2, (double) step / STEPS))
            .toArray();

    private Exponential() {}

    /** The argument is capped at 600, so that sums of results stay finite. Below -600 the result is 0. */
    public static double of(double x) {
        if (x < -LIMIT) {
            return 0;
        }
        double steps = (x > LIMIT ? LIMIT : x) * STEPS_PER_X + Double.MAX_EXPONENT * STEPS;
        int whole = (int) steps;
        int step = whole & (STEPS - 1);
        double fraction = POWERS[step] + (steps - whole) * (POWERS[step + 1] - POWERS[step]);
        return fraction * Double.longBitsToDouble((long) (whole >> STEP_BITS) << 52);
    }
}

package dev.telar.solver;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * Lets a constructive heuristic run for half a second even if the budget ends sooner, so that a short budget still
 * gives its complete plan.
 */
public final class GracePeriod {

    private static final long NANOS = 500_000_000;

    private GracePeriod() {}

    /**
     * Runs a heuristic with a stop signal. Once the signal is true, the heuristic must place what is left anywhere and
     * return, and the user is warned.
     */
    public static <T> T construct(SolveContext run, String name, Function<BooleanSupplier, T> method) {
        long began = System.nanoTime();
        AtomicBoolean cut = new AtomicBoolean();
        T result = method.apply(() -> {
            cut.compareAndSet(false, run.mustStop() && System.nanoTime() - began > NANOS);
            return cut.get();
        });
        if (cut.get()) {
            run.warn(name + " was stopped before it had placed everything, so the rest was put at the end.");
        }
        return result;
    }
}

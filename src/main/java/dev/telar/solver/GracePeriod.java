package dev.telar.solver;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** Lets a construction run a little past the budget, so that a short budget still gives the method's own plan. */
public final class GracePeriod {

    private static final long NANOS = 500_000_000;

    private GracePeriod() {}

    /** Once its signal says true, the method must place what is left anywhere and return. The user is told if so. */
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

package dev.telar.cli;

import java.io.PrintWriter;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * Turns Ctrl-C and SIGTERM into a request to stop, and keeps the process alive until the command has written its plan.
 */
final class StopSignal {

    private static final long GRACE_SECONDS = 60;

    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private volatile boolean deferred;
    private volatile boolean raised;

    /** Until this is called, a signal ends the process at once. */
    BooleanSupplier defer() {
        deferred = true;
        return () -> raised;
    }

    /** Listens for the signals of this process. */
    void install(PrintWriter err) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> onShutdown(err), "telar-stop"));
    }

    void exit(int code) {
        status.complete(code);
        System.exit(code);
    }

    private void onShutdown(PrintWriter err) {
        if (!deferred || status.isDone()) {
            return;
        }
        raised = true;
        int timedOut = -1;
        int code = status.completeOnTimeout(timedOut, GRACE_SECONDS, TimeUnit.SECONDS)
                .join();
        if (code == timedOut) {
            err.println("telar: the work had not stopped a minute after the signal, and was abandoned.");
        }
        Runtime.getRuntime().halt(code == timedOut ? Main.OUR_FAULT : code);
    }
}

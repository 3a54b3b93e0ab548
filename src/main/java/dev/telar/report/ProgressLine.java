package dev.telar.report;

import dev.telar.model.Progress;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One line on a terminal that shows the time used and the best plan so far. It redraws itself and leaves no trace. */
public final class ProgressLine implements AutoCloseable {

    private static final long REDRAW_MILLIS = 100;

    private final PrintWriter terminal;
    private final Supplier<Duration> elapsed;
    private final Thread painter = new Thread(this::paint, "telar-progress");
    private volatile @Nullable Progress best;
    private int width;
    private boolean closed;

    private ProgressLine(PrintWriter terminal, Supplier<Duration> elapsed) {
        this.terminal = terminal;
        this.elapsed = elapsed;
    }

    /** A line that is not {@code live} draws nothing, and only passes messages on. */
    public static ProgressLine start(PrintWriter terminal, boolean live, Supplier<Duration> elapsed) {
        ProgressLine line = new ProgressLine(terminal, elapsed);
        if (live) {
            line.painter.setDaemon(true);
            line.painter.start();
        }
        return line;
    }

    public void update(Progress progress) {
        best = progress;
    }

    /** Prints a message that stays, above the line. */
    public synchronized void print(String message) {
        erase();
        terminal.println(message);
        terminal.flush();
    }

    @Override
    public synchronized void close() {
        closed = true;
        erase();
        notifyAll();
    }

    private synchronized void paint() {
        try {
            while (!closed) {
                Progress shown = best;
                String text = Words.seconds(elapsed.get())
                        + (shown == null
                                ? "  looking for a first plan"
                                : "  best " + Words.number(shown.objective()) + "  bound "
                                        + Words.number(shown.bound()));
                terminal.print('\r' + text + " ".repeat(Math.max(0, width - text.length())));
                terminal.flush();
                width = text.length();
                wait(REDRAW_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void erase() {
        if (width > 0) {
            terminal.print('\r' + " ".repeat(width) + '\r');
            terminal.flush();
            width = 0;
        }
    }
}

package dev.telar.cli;

import dev.telar.report.ProgressLine;
import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** The process around a command: its output streams, its clock, and the signal to stop. */
final class Terminal {

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean live;
    private final Supplier<Duration> elapsed;
    private final StopSignal signal = new StopSignal();

    /** {@code live} says that a person is watching standard error. */
    Terminal(Writer out, Writer err, boolean live, Supplier<Duration> elapsed) {
        this.out = new PrintWriter(out);
        this.err = new PrintWriter(err, true);
        this.live = live;
        this.elapsed = elapsed;
    }

    /** This process's own streams, always in UTF-8, with time counted from the JVM's start. */
    static Terminal ofProcess() {
        Terminal terminal = new Terminal(
                writer(FileDescriptor.out),
                writer(FileDescriptor.err),
                errorsGoToTerminal(),
                () -> Duration.ofMillis(ManagementFactory.getRuntimeMXBean().getUptime()));
        terminal.signal.install(terminal.err);
        return terminal;
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    Duration elapsed() {
        return elapsed.get();
    }

    ProgressLine progressLine() {
        return ProgressLine.start(err, live, elapsed);
    }

    void warn(String text) {
        err.println(warning(text));
    }

    static String warning(String text) {
        return "telar: warning: " + text;
    }

    /** From now on Ctrl-C and SIGTERM raise the returned signal, and wait for the command to finish. */
    BooleanSupplier deferStop() {
        return signal.defer();
    }

    void exit(int code) {
        signal.exit(code);
    }

    private static Writer writer(FileDescriptor stream) {
        return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8));
    }

    /**
     * Whether standard error is a terminal. Java cannot tell, so the launcher passes a property. Without it, this looks
     * in /proc, and failing that asks whether there is a console.
     */
    @SuppressWarnings("SystemConsoleNull") // It is null in a pipe on Java 17 to 21 and from 25.
    private static boolean errorsGoToTerminal() {
        String told = System.getProperty("telar.terminal");
        if (told != null) {
            return Boolean.parseBoolean(told);
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException e) {
            Console console = System.console();
            return console != null;
        }
    }
}

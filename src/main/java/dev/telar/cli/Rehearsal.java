package dev.telar.cli;

import java.io.Writer;
import java.time.Duration;

/**
 * Solves each given problem briefly and shows nothing, so that the launcher can archive the classes that solves load.
 */
final class Rehearsal {

    private Rehearsal() {}

    public static void main(String[] files) {
        Terminal unseen = new Terminal(Writer.nullWriter(), Writer.nullWriter(), false, () -> Duration.ZERO);
        for (String file : files) {
            if (file.endsWith(".json")) {
                Main.run(unseen, "solve", file, "--steps", "1", "--out", "-");
            } else {
                Main.run(unseen, "solve", file, "--steps", "1");
            }
        }
        // The real terminal and its clock have classes of their own.
        Terminal.ofProcess().elapsed();
    }
}

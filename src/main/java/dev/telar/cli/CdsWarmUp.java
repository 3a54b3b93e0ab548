package dev.telar.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.apache.commons.io.FileUtils;

/**
 * Solves each given problem briefly and shows nothing, so that the launcher can archive the classes that solves load.
 */
final class CdsWarmUp {

    private CdsWarmUp() {}

    public static void main(String[] files) throws IOException {
        Terminal silent = new Terminal(Writer.nullWriter(), Writer.nullWriter(), false, () -> Duration.ZERO);
        for (String file : files) {
            if (file.endsWith(".json")) {
                Main.run(silent, "solve", file, "--steps", "1", "--out", "-");
            } else {
                Main.run(silent, "solve", file, "--steps", "1");
            }
        }
        solveTemplate(silent);
        // This loads the classes that only the real terminal and its clock use.
        Terminal.ofProcess().elapsed();
    }

    /** Solves the template and writes a page, to load the classes for a typical workbook and for HTML. */
    private static void solveTemplate(Terminal silent) throws IOException {
        Path folder = Files.createTempDirectory("telar");
        Path workbook = folder.resolve("orders.xlsx");
        Path page = folder.resolve("plan.html");
        try {
            Main.run(silent, "template", workbook.toString());
            Main.run(silent, "solve", workbook.toString(), "--steps", "1", "--out", page.toString());
        } finally {
            FileUtils.deleteDirectory(folder.toFile());
        }
    }
}

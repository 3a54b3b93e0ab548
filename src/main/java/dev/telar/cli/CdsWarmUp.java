package dev.telar.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/**
 * Solves each given problem briefly and shows nothing, so that the launcher can archive the classes that solves load.
 */
final class CdsWarmUp {

    private CdsWarmUp() {}

    public static void main(String[] files) throws IOException {
        Terminal unseen = new Terminal(Writer.nullWriter(), Writer.nullWriter(), false, () -> Duration.ZERO);
        for (String file : files) {
            if (file.endsWith(".json")) {
                Main.run(unseen, "solve", file, "--steps", "1", "--out", "-");
            } else {
                Main.run(unseen, "solve", file, "--steps", "1");
            }
        }
        rehearseTemplate(unseen);
        // The real terminal and its clock have classes of their own.
        Terminal.ofProcess().elapsed();
    }

    /** A planner's workbook has titles, notes and unused sheets, and its plan is written as a page. */
    private static void rehearseTemplate(Terminal unseen) throws IOException {
        Path folder = Files.createTempDirectory("telar");
        Path workbook = folder.resolve("orders.xlsx");
        Path page = folder.resolve("plan.html");
        try {
            Main.run(unseen, "template", workbook.toString());
            Main.run(unseen, "solve", workbook.toString(), "--steps", "1", "--out", page.toString());
        } finally {
            for (Path path : List.of(workbook, page, folder)) {
                Files.deleteIfExists(path);
            }
        }
    }
}

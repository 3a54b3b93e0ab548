package dev.telar.cli;

import dev.telar.Telar;
import dev.telar.model.Problem;
import dev.telar.model.ReadOptions;
import java.nio.file.Path;
import java.util.function.Consumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The argument and the flags of every command that reads a problem. */
final class ProblemInput {

    @Parameters(
            index = "0",
            paramLabel = "INPUT",
            description = "The problem: a workbook, a folder of CSV files, one CSV file, JSON, or a benchmark layout.")
    private Path file = Path.of("");

    @Mixin
    private final ReadFlags flags = new ReadFlags();

    Path file() {
        return file;
    }

    Problem read(Consumer<String> warnings) {
        return Telar.read(file, options(warnings));
    }

    ReadOptions options(Consumer<String> warnings) {
        return flags.options(warnings);
    }
}

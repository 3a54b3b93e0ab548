package dev.telar.cli;

import dev.telar.Telar;
import dev.telar.Types;
import dev.telar.model.BadInputException;
import dev.telar.sheet.ProblemOutput;
import dev.telar.sheet.grid.Book;
import dev.telar.table.file.OutputFile;
import dev.telar.table.format.JsonOutput;
import dev.telar.type.ProblemFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code telar convert}. */
@Command(
        name = "convert",
        description = "Writes a problem in another form.",
        footer = "%nExample: telar convert data/workshop.json workshop.xlsx")
final class ConvertCommand extends Subcommand {

    @Mixin
    private final ProblemInput input = new ProblemInput();

    @Parameters(
            index = "1",
            paramLabel = "OUTPUT",
            description = "A .json or .xlsx file; a folder for CSV files; the paper's integer program as .lp or .mps;"
                    + " or - for JSON on standard output.")
    private Path output = Path.of("");

    @Override
    public Integer call() throws IOException {
        if (output.equals(Outputs.STANDARD_OUTPUT)) {
            ProblemFile.Loaded loaded = ProblemFile.read(Types.ALL, input.file(), input.options(terminal()::warn));
            JsonOutput.write(loaded.document().get(), terminal().out());
            return Main.DONE;
        }
        if (!ProblemOutput.isFolder(output)) {
            OutputFile.requireWritable(output, List.of(input.file()));
        } else if (holdsInput(output, input.file())) {
            throw new BadInputException(output + ": this folder holds the input, which could be lost. Use another.");
        }
        Telar.convert(input.file(), input.options(terminal()::warn), output);
        terminal().out().println("Wrote " + output + ".");
        return Main.DONE;
    }

    /** Whether the folder is the input itself, or the folder of an input CSV file. */
    private static boolean holdsInput(Path folder, Path file) throws IOException {
        return Files.exists(folder)
                && Files.exists(file)
                && (Files.isSameFile(folder, file)
                        || (Book.isCsv(file)
                                && Files.isSameFile(
                                        folder, file.toAbsolutePath().resolveSibling("."))));
    }
}

package dev.telar.cli;

import dev.telar.Telar;
import dev.telar.table.file.OutputFile;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code telar template}. */
@Command(
        name = "template",
        description = "Writes a small workbook to fill in, with examples and a note for each column.",
        footer = "%nExample: telar template pedidos.xlsx --language es")
final class TemplateCommand extends Subcommand {

    @Parameters(index = "0", paramLabel = "OUTPUT", description = "A new .xlsx file.")
    private Path output = Path.of("");

    @Option(
            names = {"--language", "--lang"},
            paramLabel = "CODE",
            description = "en for English, which is the default, or es for Spanish.")
    private String language = "en";

    @Override
    public Integer call() {
        OutputFile.requireWritable(output, List.of());
        Telar.writeTemplate(output, language);
        terminal().out().println("Wrote " + output + ". Fill it in, and see how it is read with telar inspect.");
        return Main.DONE;
    }
}

package dev.telar.cli;

import dev.telar.Types;
import dev.telar.model.BadInputException;
import dev.telar.model.ReadOptions;
import dev.telar.sheet.MappingFile;
import dev.telar.table.file.FileNames;
import dev.telar.table.file.OutputFile;
import dev.telar.type.Inspection;
import dev.telar.type.ProblemFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code telar inspect}. */
@Command(
        name = "inspect",
        description = "Says how a file is understood, and holds its work against the machines' hours.",
        footer = "%nExample: telar inspect data/garment-plant.xlsx")
final class InspectCommand extends Subcommand {

    @Mixin
    private final ProblemInput input = new ProblemInput();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Writes it as .json; - writes JSON to standard output in place of the text. Repeatable.")
    private List<Path> targets = new ArrayList<>();

    @Option(
            names = "--save-mapping",
            paramLabel = "FILE",
            description = "Saves the flags and the orders' headers as JSON,"
                    + " for --mapping to read tomorrow's export the same way.")
    private @Nullable Path mapping;

    @Override
    public Integer call() throws IOException {
        Outputs outputs = new Outputs(targets);
        outputs.requireWritable(InspectCommand::requireJson, input.file());
        if (mapping != null) {
            requireJson(mapping);
            OutputFile.requireWritable(mapping, List.of(input.file()));
        }
        ReadOptions options = input.options(terminal()::warn);
        Inspection inspection = ProblemFile.inspect(Types.ALL, input.file(), options);
        String type = inspection.type();
        if (type != null || !inspection.reading().tables().isEmpty() || !targets.isEmpty()) {
            outputs.write(
                    file -> OutputFile.write(file, inspection::writeJson),
                    inspection::writeJson,
                    inspection::text,
                    terminal());
        }
        if (type == null) {
            terminal().out().flush();
            throw new BadInputException(inspection.faults());
        }
        if (mapping != null) {
            MappingFile.write(
                    inspection.reading(), Types.named(type).schema().main().table(), options, mapping);
            (outputs.takesStandardOutput() ? terminal().err() : terminal().out())
                    .println("Wrote " + mapping + ". Use it with --mapping.");
        }
        return Main.DONE;
    }

    private static void requireJson(Path file) {
        if (!FileNames.extension(file).equals("json")) {
            throw new BadInputException(file + ": inspect writes JSON. End the name in .json.");
        }
    }
}

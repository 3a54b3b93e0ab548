package dev.telar.type;

import dev.telar.model.BadInputException;
import dev.telar.table.OutputFile;
import java.nio.file.Path;
import java.util.Arrays;

/** The kinds of file that a plan can be written as. */
public enum PlanFormat {
    JSON,
    CSV;

    /** The format that a file's extension asks for. */
    public static PlanFormat of(Path file) {
        String extension = OutputFile.extension(file);
        return Arrays.stream(values())
                .filter(format -> format.name().equalsIgnoreCase(extension))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        file + ": a plan cannot be written with this extension. End the name in .json or .csv."));
    }
}

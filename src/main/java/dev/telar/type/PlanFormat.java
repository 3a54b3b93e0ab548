package dev.telar.type;

import dev.telar.model.BadInputException;
import dev.telar.table.file.FileNames;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The kinds of file that a plan can be written as. */
public enum PlanFormat {
    JSON,
    CSV,
    XLSX,
    HTML;

    /** The format that a file's extension asks for. */
    public static PlanFormat of(Path file) {
        return among(file, "a plan", List.of(values()));
    }

    /** The format that a file's extension asks for, among those that can hold a trade-off. */
    public static PlanFormat ofFront(Path file) {
        return among(file, "a trade-off", List.of(JSON, HTML));
    }

    private static PlanFormat among(Path file, String what, List<PlanFormat> formats) {
        List<String> extensions = formats.stream()
                .map(format -> "." + format.name().toLowerCase(Locale.ROOT))
                .toList();
        int found = extensions.indexOf("." + FileNames.extension(file));
        if (found < 0) {
            throw new BadInputException(file + ": " + what + " cannot be written with this extension. End the name in "
                    + String.join(", ", extensions).replaceFirst(", (?=\\S+$)", " or ") + ".");
        }
        return formats.get(found);
    }
}

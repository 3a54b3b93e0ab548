package dev.telar.cli;

import dev.telar.model.BadInputException;
import dev.telar.table.file.OutputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The files that a command was asked to write, where a dash is standard output.
 *
 * @param targets as the user gave them
 */
record Outputs(List<Path> targets) {

    static final Path STANDARD_OUTPUT = Path.of("-");

    /** Refuses, before any work is done, a file that cannot be written or that is one of these. */
    void requireWritable(Consumer<Path> formatCheck, Path... inputs) {
        for (Path file : files()) {
            OutputFile.requireWritable(file, List.of(inputs));
            formatCheck.accept(file);
        }
    }

    boolean takesStandardOutput() {
        return targets.contains(STANDARD_OUTPUT);
    }

    /** Writes every output that can be written, so that one failure does not lose the result. */
    void write(Consumer<Path> toFile, OutputFile.Content json, Supplier<String> summary, Terminal terminal)
            throws IOException {
        List<String> faults = new ArrayList<>();
        List<String> written = new ArrayList<>();
        OutOfMemoryError outOfMemory = null;
        for (Path file : files()) {
            try {
                toFile.accept(file);
                written.add(file.toString());
            } catch (BadInputException e) {
                faults.addAll(e.faults());
            } catch (OutOfMemoryError e) {
                outOfMemory = e;
            }
        }
        if (takesStandardOutput()) {
            json.writeTo(terminal.out());
        } else {
            terminal.out().print(summary.get());
            if (!written.isEmpty()) {
                terminal.out().println("Wrote " + String.join(", ", written) + ".");
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        if (outOfMemory != null) {
            terminal.out().flush();
            throw outOfMemory;
        }
    }

    private List<Path> files() {
        return targets.stream()
                .filter(target -> !target.equals(STANDARD_OUTPUT))
                .distinct()
                .toList();
    }
}

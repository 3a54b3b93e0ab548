package dev.telar.cli;

import dev.telar.Telar;
import dev.telar.model.BadInputException;
import dev.telar.model.Result;
import dev.telar.table.OutputFile;
import dev.telar.type.PlanFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The flag of every command that writes a plan. */
final class PlanOutput {

    private static final Path STANDARD_OUTPUT = Path.of("-");

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Writes the plan as .json or .csv; - writes JSON to standard output in place of the summary."
                    + " Repeatable.")
    private List<Path> targets = new ArrayList<>();

    /** Refuses, before any work is done, a file that cannot be written or that is one of these. */
    void requireWritable(Path... inputs) {
        for (Path file : files()) {
            OutputFile.requireWritable(file, List.of(inputs));
            PlanFormat.of(file);
        }
    }

    boolean takesStandardOutput() {
        return targets.contains(STANDARD_OUTPUT);
    }

    /** Writes every output that can be written, so that one failure does not lose the plan. */
    void write(Result result, Terminal terminal, String summary) throws IOException {
        List<String> faults = new ArrayList<>();
        List<String> written = new ArrayList<>();
        for (Path file : files()) {
            try {
                Telar.write(result, file);
                written.add(file.toString());
            } catch (BadInputException e) {
                faults.addAll(e.faults());
            }
        }
        if (takesStandardOutput()) {
            Telar.writeJson(result, terminal.out());
        } else {
            terminal.out().print(summary);
            if (!written.isEmpty()) {
                terminal.out().println("Wrote " + String.join(", ", written) + ".");
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
    }

    private List<Path> files() {
        return targets.stream()
                .filter(target -> !target.equals(STANDARD_OUTPUT))
                .distinct()
                .toList();
    }
}

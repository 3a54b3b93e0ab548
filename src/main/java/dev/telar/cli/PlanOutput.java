package dev.telar.cli;

import dev.telar.Telar;
import dev.telar.model.Result;
import dev.telar.type.PlanFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** The flag of every command that writes a plan. */
final class PlanOutput {

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Writes the plan as .html, .xlsx, .csv or .json; - writes"
                    + " JSON to standard output in place of the summary."
                    + " Repeatable.")
    private List<Path> targets = new ArrayList<>();

    void requireWritable(Path... inputs) {
        new Outputs(targets).requireWritable(PlanFormat::of, inputs);
    }

    boolean takesStandardOutput() {
        return new Outputs(targets).takesStandardOutput();
    }

    void write(Result result, Terminal terminal, Supplier<String> summary) throws IOException {
        new Outputs(targets)
                .write(file -> Telar.write(result, file), out -> Telar.writeJson(result, out), summary, terminal);
    }
}

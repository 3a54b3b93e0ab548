package dev.telar.cli;

import dev.telar.Telar;
import dev.telar.table.OutputFile;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code telar convert}. */
@Command(
        name = "convert",
        description = "Writes a problem in another form.",
        footer = "%nExample: telar convert data/injection-plant.json plant.lp")
final class ConvertCommand implements Callable<Integer> {

    private final Terminal terminal;

    @Mixin
    private final ProblemInput input = new ProblemInput();

    @Parameters(index = "1", paramLabel = "OUTPUT", description = "The paper's integer program, as .lp or .mps.")
    private Path output = Path.of("");

    ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        OutputFile.requireWritable(output, List.of(input.file()));
        Telar.write(input.read(terminal::warn), output);
        terminal.out().println("Wrote " + output + ".");
        return Main.DONE;
    }
}

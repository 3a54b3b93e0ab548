package dev.telar.cli;

import dev.telar.Telar;
import dev.telar.model.Problem;
import dev.telar.model.Result;
import dev.telar.model.SolveOptions;
import dev.telar.report.ProgressLine;
import dev.telar.report.Summary;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code telar solve}. */
@Command(
        name = "solve",
        description = "Finds a plan and prints a summary. Ctrl-C writes the best plan so far.",
        footer = "%nExample: telar solve data/garment-plant.json --time 5s --out plan.csv")
final class SolveCommand implements Callable<Integer> {

    private final Terminal terminal;

    @Mixin
    private final SearchFlags search = new SearchFlags();

    @Mixin
    private final ProblemInput input = new ProblemInput();

    @Mixin
    private final PlanOutput output = new PlanOutput();

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        SolveOptions options = search.options().withStop(terminal.deferStop());
        output.requireWritable(input.file());
        Problem problem = input.read(terminal::warn);
        Result result;
        try (ProgressLine line = terminal.progressLine()) {
            result = Telar.solve(
                    problem,
                    options.withProgress(line::update)
                            .withWarnings(text -> line.print(Terminal.warning(text)))
                            .withTimeSpent(terminal.elapsed()));
        }
        Result.Origin origin = result.origin();
        output.write(
                result,
                terminal,
                Telar.summary(result) + "\n" + (options.stop().getAsBoolean() ? "Stopped after " : "Solved in ")
                        + Summary.seconds(origin.elapsed()) + " with config " + origin.config() + ", seed "
                        + origin.seed() + " and " + Summary.count(origin.threads(), "thread")
                        + ". The plan passed the checker.\n");
        return Main.DONE;
    }
}

package dev.telar.cli;

import dev.telar.Telar;
import dev.telar.model.BadInputException;
import dev.telar.model.Problem;
import dev.telar.model.Result;
import dev.telar.model.SolveOptions;
import dev.telar.report.Findings;
import dev.telar.report.ProgressLine;
import dev.telar.report.Words;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code telar solve}. */
@Command(
        name = "solve",
        description =
                "Finds a plan and prints a summary. Time counts from Java's start. Ctrl-C writes the best plan so far.",
        footer = "%nExample: telar solve data/garment-plant.xlsx --time 5s --out plan.html")
final class SolveCommand extends Subcommand {

    @Option(
            names = "--from",
            paramLabel = "PLAN",
            description = "Starts from an earlier plan's order, drops the jobs that are gone and inserts the new ones.")
    private @Nullable Path earlier;

    @Option(
            names = "--freeze-until",
            paramLabel = "TIME",
            description = "Pins the jobs that start before then in the earlier plan, as in 2027-03-02T07:00.")
    private @Nullable String freezeUntil;

    @Mixin
    private final SearchFlags search = new SearchFlags();

    @Mixin
    private final ProblemInput input = new ProblemInput();

    @Mixin
    private final PlanOutput output = new PlanOutput();

    @Override
    public Integer call() throws IOException {
        SolveOptions asked = search.options();
        if (freezeUntil != null && earlier == null) {
            throw new BadInputException("--freeze-until pins jobs of an earlier plan. Name that plan with --from.");
        }
        output.requireWritable(input.file());
        Problem problem = input.read(terminal()::warn);
        SolveOptions options = asked.withStop(terminal().deferStop());
        Result result;
        try (ProgressLine line = terminal().progressLine()) {
            SolveOptions watched = options.withProgress(line::update)
                    .withWarnings(text -> line.print(Terminal.warning(text)))
                    .withTimeSpent(terminal().elapsed());
            result = earlier == null
                    ? Telar.solve(problem, watched)
                    : Telar.replan(problem, earlier, freezeUntil, input.options(watched.warnings()), watched);
        }
        Result.Origin origin = result.origin();
        boolean valid = result.verdict().valid();
        String findings = valid ? " The plan passed the checker.\n" : "\n" + Findings.ofFailedSearch(result);
        if (!valid && output.takesStandardOutput()) {
            terminal().err().print(findings.stripLeading());
        }
        output.write(
                result,
                terminal(),
                () -> Telar.summary(result) + "\n" + (options.stop().getAsBoolean() ? "Stopped after " : "Solved in ")
                        + Words.seconds(origin.elapsed()) + " with config " + origin.config() + ", seed "
                        + origin.seed() + " and " + Words.count(origin.threads(), "thread")
                        + "." + findings);
        return valid ? Main.DONE : Main.BROKEN_RULES;
    }
}

package dev.telar.cli;

import dev.telar.Telar;
import dev.telar.model.Front;
import dev.telar.model.Problem;
import dev.telar.model.Result;
import dev.telar.model.SolveOptions;
import dev.telar.report.Findings;
import dev.telar.type.PlanFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code telar tradeoff}. */
@Command(
        name = "tradeoff",
        description =
                "Finds the plans that trade one objective term against another, so that no weights need be guessed.",
        footer = "%nExample: telar tradeoff data/workshop.json --terms setupTime,tardiness --out curve.html")
final class TradeoffCommand extends Subcommand {

    @Option(
            names = "--terms",
            paramLabel = "A,B",
            split = ",",
            hideParamSyntax = true,
            description = "The two terms. Default: flowTime,tardiness; for a flow shop, makespan,flowTime.")
    private List<String> terms = new ArrayList<>();

    @Option(names = "--points", paramLabel = "N", description = "The most plans to keep. Default: 50.")
    private int points = 50;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description =
                    "Writes every plan as .json, or the curve as .html; - writes JSON to standard output. Repeatable.")
    private List<Path> targets = new ArrayList<>();

    @Mixin
    private final SearchFlags search = new SearchFlags();

    @Mixin
    private final ProblemInput input = new ProblemInput();

    @Override
    public Integer call() throws IOException {
        SolveOptions options = search.options().withWarnings(terminal()::warn);
        Outputs outputs = new Outputs(targets);
        outputs.requireWritable(PlanFormat::ofFront, input.file());
        Problem problem = input.read(terminal()::warn);
        Front front = Telar.tradeoff(
                problem,
                terms,
                points,
                options.withStop(terminal().deferStop())
                        .withTimeSpent(terminal().elapsed()));
        Result first = front.points().get(0);
        if (!first.verdict().valid() && outputs.takesStandardOutput()) {
            terminal().err().print(Findings.ofFailedSearch(first));
        }
        outputs.write(
                file -> Telar.write(front, file),
                out -> Telar.writeJson(front, out),
                () -> Telar.summary(front),
                terminal());
        return first.verdict().valid() ? Main.DONE : Main.BROKEN_RULES;
    }
}

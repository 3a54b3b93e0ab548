package dev.telar.cli;

import dev.telar.Telar;
import dev.telar.model.Result;
import dev.telar.report.Findings;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code telar check}. */
@Command(
        name = "check",
        description = "Checks a plan, lists every broken rule and prints the plan's figures.",
        footer = "%nExample: telar check data/workshop.json edited.xlsx --out plan.html")
final class CheckCommand extends Subcommand {

    @Mixin
    private final ProblemInput input = new ProblemInput();

    @Parameters(
            index = "1",
            paramLabel = "PLAN",
            description =
                    "JSON, whose times are checked as given; or a workbook or CSV, timed afresh from its rows' order.")
    private Path plan = Path.of("");

    @Mixin
    private final PlanOutput output = new PlanOutput();

    @Override
    public Integer call() throws IOException {
        output.requireWritable(input.file(), plan);
        Result result = Telar.check(input.read(terminal()::warn), plan, input.options(terminal()::warn));
        String findings = Findings.of(result.verdict());
        if (output.takesStandardOutput() && !result.verdict().valid()) {
            terminal().err().print(findings);
        }
        output.write(result, terminal(), () -> Telar.summary(result) + "\n" + findings);
        return result.verdict().valid() ? Main.DONE : Main.BROKEN_RULES;
    }
}

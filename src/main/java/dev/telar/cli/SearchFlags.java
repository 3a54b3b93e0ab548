package dev.telar.cli;

import dev.telar.model.SolveOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of every command that runs one config. */
final class SearchFlags {

    @Option(
            names = "--config",
            paramLabel = "NAME|FILE.xml",
            description = "A bundled config (see telar configs) or your own Timefold XML. Default: default.")
    private String config = "default";

    @Mixin
    private final BudgetFlags budget = new BudgetFlags();

    SolveOptions options() {
        return budget.options().withConfig(config);
    }
}

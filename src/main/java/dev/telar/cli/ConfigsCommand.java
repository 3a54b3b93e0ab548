package dev.telar.cli;

import dev.telar.Telar;
import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import dev.telar.solver.config.BundledConfigs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code telar configs}. */
@Command(
        name = "configs",
        description = "Lists the bundled solver configs, or prints one to copy and tune.",
        footer = "%nExample: telar configs parallel annealing > mine.xml")
final class ConfigsCommand extends Subcommand {

    @Parameters(index = "0", arity = "0..1", paramLabel = "TYPE", description = "Lists only this problem type.")
    private @Nullable String type;

    @Parameters(index = "1", arity = "0..1", paramLabel = "NAME", description = "Prints this config.")
    private @Nullable String name;

    @Override
    public Integer call() {
        if (type == null) {
            Telar.types().forEach(this::list);
        } else if (!Telar.types().contains(type)) {
            throw new BadInputException(
                    Names.quote(type) + " is not a problem type. " + Names.suggest(type, Telar.types()));
        } else if (name == null) {
            list(type);
        } else {
            terminal().out().print(BundledConfigs.text(type, name));
        }
        return Main.DONE;
    }

    private void list(String problemType) {
        terminal().out().println(problemType);
        for (String config : BundledConfigs.names(problemType)) {
            terminal().out().printf("  %-14s %s%n", config, BundledConfigs.description(problemType, config));
        }
    }
}

package dev.telar.cli;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code telar completion}. */
@Command(
        name = "completion",
        description = "Prints a script that completes commands, flags and file names in bash and zsh.",
        footer = "%nExample: telar completion > ~/.telar-completion && source ~/.telar-completion")
final class CompletionCommand implements Callable<Integer> {

    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public Integer call() {
        CommandLine telar = Objects.requireNonNull(spec).root().commandLine();
        telar.getOut().print(AutoComplete.bash(telar.getCommandName(), telar));
        return Main.DONE;
    }
}

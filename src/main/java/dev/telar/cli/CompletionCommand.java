package dev.telar.cli;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code telar completion}. */
@Command(
        name = "completion",
        description = "Prints a script that completes commands, flags and file names in bash and zsh.",
        footer = "%nExample: telar completion > ~/.telar-completion && source ~/.telar-completion")
final class CompletionCommand extends Subcommand {

    @Override
    public Integer call() {
        CommandLine telar = commandLine().getParent();
        telar.getOut().print(AutoComplete.bash(telar.getCommandName(), telar));
        return Main.DONE;
    }
}

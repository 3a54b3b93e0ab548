package dev.telar.cli;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command shares. Its {@code call} returns the exit status. */
abstract class Subcommand implements Callable<Integer> {

    @Spec
    private @Nullable CommandSpec spec;

    /** The parser of this command, which knows the flags that were given. */
    final CommandLine commandLine() {
        return Objects.requireNonNull(spec).commandLine();
    }

    final Terminal terminal() {
        return commandLine().getParent().<Main>getCommand().terminal;
    }
}

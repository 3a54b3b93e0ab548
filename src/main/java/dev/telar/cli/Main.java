package dev.telar.cli;

import dev.telar.Telar;
import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import dev.telar.report.Words;
import dev.telar.solver.session.SolveSession;
import java.nio.file.InvalidPathException;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the command line, runs a command, and turns what goes wrong into a message and an exit status. */
@Command(
        name = "telar",
        description = "Plans production orders on machines, checks the plan, and says how far from the best it can be.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpWidth = 100,
        versionProvider = Main.Version.class,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:done",
            "1:check found broken rules, or a benchmark lacks runs",
            "2:bad input or usage",
            "3:a fault in Telar"
        })
public final class Main {

    static final int DONE = 0;
    static final int BROKEN_RULES = 1;
    static final int RUNS_MISSING = 1;
    static final int BAD_INPUT = 2;
    static final int OUR_FAULT = 3;

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {Telar.version()};
        }
    }

    final Terminal terminal;

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    public static void main(String[] args) {
        if (args.length > 1 && args[0].equals("solve")) {
            Thread warmUp = new Thread(SolveSession::warmUp, "telar-warm-up");
            warmUp.setDaemon(true);
            warmUp.start();
        }
        Terminal terminal = Terminal.ofProcess();
        Thread.setDefaultUncaughtExceptionHandler((thread, e) -> {
            // Running out of memory is reported only by the command's own thread, which the error reaches too if it
            // matters.
            if (!(e instanceof OutOfMemoryError)) {
                failure(e, terminal);
            }
        });
        terminal.exit(run(terminal, args));
    }

    static int run(Terminal terminal, String... args) {
        CommandLine commandLine = new CommandLine(new Main(terminal))
                .addSubcommand(new SolveCommand())
                .addSubcommand(new CheckCommand())
                .addSubcommand(new InspectCommand())
                .addSubcommand(new TemplateCommand())
                .addSubcommand(new ConvertCommand())
                .addSubcommand(new TradeoffCommand())
                .addSubcommand(new BenchmarkCommand())
                .addSubcommand(new ConfigsCommand())
                .addSubcommand(new GenerateCommand())
                .addSubcommand(new ReproduceCommand())
                .addSubcommand(new CompletionCommand())
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((e, ignored) -> misuse(e, terminal))
                .setExecutionExceptionHandler((e, command, parsed) -> failure(e, terminal));
        ClassLoader classes = Thread.currentThread().getContextClassLoader();
        try {
            if (args.length == 0) {
                commandLine.usage(terminal.err());
                return BAD_INPUT;
            }
            int status = commandLine.execute(args);
            return terminal.out().checkError()
                    ? failure(
                            new BadInputException("standard output cannot be written. Check where it goes."), terminal)
                    : status;
        } catch (Error e) {
            return failure(e, terminal);
        } finally {
            Thread.currentThread().setContextClassLoader(classes);
            terminal.err().flush();
        }
    }

    private static int misuse(ParameterException e, Terminal terminal) {
        CommandLine command = e.getCommandLine();
        String hint = "";
        if (e instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            Set<String> valid = new TreeSet<>(command.getSubcommands().keySet());
            command.getCommandSpec().options().forEach(option -> valid.add(option.longestName()));
            hint = Names.nearest(unmatched.getUnmatched().get(0).split("=", 2)[0], valid)
                    .map(name -> " Did you mean " + name + "?")
                    .orElse("");
        }
        terminal.err().println("telar: " + String.valueOf(e.getMessage()).replaceFirst("\\.?$", ".") + hint);
        terminal.err().println("For the usage, run: " + command.getCommandSpec().qualifiedName() + " --help");
        return BAD_INPUT;
    }

    private static int failure(Throwable failure, Terminal terminal) {
        if (failure instanceof BadInputException bad) {
            bad.faults().forEach(fault -> terminal.err().println("telar: " + fault));
            return BAD_INPUT;
        }
        if (failure instanceof InvalidPathException invalid) {
            terminal.err()
                    .println("telar: " + Names.quote(invalid.getInput())
                            + " cannot be a file's name here. Rename the file, or run Java under a UTF-8 locale.");
            return BAD_INPUT;
        }
        boolean debugging = System.getenv("TELAR_DEBUG") != null;
        if (Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(OutOfMemoryError.class::isInstance)) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            String more = "-Xmx" + Math.max(4, 2 * (1 + megabytes / 1024)) + "g";
            terminal.err()
                    .println("telar: out of memory, with " + Words.number(megabytes)
                            + " MB. Give Java more, as in TELAR_JAVA_OPTS=" + more + ", or java " + more + ".");
        } else {
            terminal.err().println("telar: this is a fault in Telar, not in your input: " + failure);
            if (!debugging) {
                terminal.err().println("Please report it, with the output of the same command under TELAR_DEBUG=1.");
            }
        }
        if (debugging) {
            failure.printStackTrace(terminal.err());
        }
        return OUR_FAULT;
    }
}

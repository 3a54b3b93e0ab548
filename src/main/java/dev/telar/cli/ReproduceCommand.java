package dev.telar.cli;

import dev.telar.benchmark.papers.Reproduction;
import dev.telar.model.BadInputException;
import dev.telar.report.Words;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code telar reproduce}. */
@Command(
        name = "reproduce",
        description = "Runs a paper's experiment, and prints our figures beside the paper's.",
        footer = {
            "%nStudies:",
            "  bicriteria   Three starts with two improvements, by the I index (Ribas and others)",
            "  large-scale  Genetic against iterated greedy, and three rules of destruction (Sotelo)",
            "  hedging      H1 to H7 against the optimum (Corominas and others)",
            "  molds        The gap of iterated local search in four classes (Chacón and others)",
            "  flowshop     Planifier against five rules and the optimum (Salamanca and others)",
            "%nExample: telar reproduce hedging"
        })
final class ReproduceCommand extends Subcommand {

    private static final Duration BETWEEN_COUNTS = Duration.ofSeconds(5);

    private Duration lastCount = Duration.ZERO;

    @Parameters(arity = "0..1", paramLabel = "STUDY", description = "See below.")
    private @Nullable String study;

    @Option(
            names = "--full",
            description =
                    "The paper's size, which takes from minutes to days. Default: a sample that takes under a minute.")
    private boolean full;

    @Option(
            names = "--time",
            paramLabel = "TIME",
            converter = TimeFlag.class,
            description = "The budget of each run that does not end by itself: 500ms, 10s, 2m. Default: the study's.")
    private @Nullable Duration time;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The first seed of the problems and the methods. Default: 0.")
    private long seed;

    @Override
    public Integer call() {
        if (study == null) {
            throw new BadInputException("name a study. Use one of: " + String.join(", ", Reproduction.NAMES) + ".");
        }
        Reproduction reproduction = Reproduction.of(study, full, seed, time);
        reproduction.run(
                text -> {
                    terminal().out().print(text);
                    terminal().out().flush();
                },
                (done, total) -> count(done, total, reproduction.timedTotal()));
        return Main.DONE;
    }

    private void count(int done, int total, Duration timed) {
        if (done == 0) {
            terminal()
                    .err()
                    .println("Starting " + Words.count(total, "run") + ". The timed ones take up to " + roughly(timed)
                            + " in all.");
        } else if (done == total || terminal().elapsed().minus(lastCount).compareTo(BETWEEN_COUNTS) >= 0) {
            lastCount = terminal().elapsed();
            terminal().err().println(Words.number(done) + " of " + Words.count(total, "run") + " done");
        }
    }

    private static String roughly(Duration time) {
        long seconds = time.toSeconds();
        if (seconds < 120) {
            return Words.seconds(time);
        }
        return seconds < 7_200
                ? Words.count((seconds + 59) / 60, "minute")
                : Words.count((seconds + 3_599) / 3_600, "hour");
    }
}

package dev.telar.cli;

import dev.telar.flowshop.io.TaillardGenerator;
import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import dev.telar.parallel.io.GarmentPlant;
import dev.telar.table.JsonOutput;
import dev.telar.table.OutputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code telar generate}. */
@Command(
        name = "generate",
        description = "Draws a problem from a seed.",
        footer = {
            "%nKinds:",
            "  garment        Sewing lines with setups, shifts and dated orders; 2,000 on 45 by default.",
            "  flowshop       A flow shop with times from 1 to 99; 50 jobs on 10 machines by default.",
            "  taillard NAME  One of Taillard's flow shops, ta001 to ta120, from its published seed.",
            "%nExample: telar generate garment --jobs 8000 --machines 60 --out plant.json"
        })
final class GenerateCommand implements Callable<Integer> {

    private static final List<String> KINDS = List.of("garment", "flowshop", "taillard");
    private static final int MOST_JOBS = 1_000_000;
    private static final int MOST_MACHINES = 10_000;

    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "KIND", description = "See below.")
    private String kind = "";

    @Parameters(index = "1", arity = "0..1", paramLabel = "NAME", description = "Which of Taillard's problems.")
    private @Nullable String name;

    @Option(names = "--jobs", paramLabel = "N", description = "How many jobs.")
    private @Nullable Integer jobs;

    @Option(names = "--machines", paramLabel = "N", description = "How many machines.")
    private @Nullable Integer machines;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 0.")
    private @Nullable Long seed;

    @Option(names = "--out", paramLabel = "FILE.json", description = "Default: standard output.")
    private Path out = Path.of("-");

    GenerateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Map<String, Object> problem = problem();
        if (out.toString().equals("-")) {
            JsonOutput.write(problem, terminal.out());
        } else if (OutputFile.extension(out).equals("json")) {
            OutputFile.write(out, writer -> JsonOutput.write(problem, writer));
        } else {
            throw new BadInputException(
                    out + ": a problem cannot be written with this extension. End the name in .json.");
        }
        return Main.DONE;
    }

    private Map<String, Object> problem() {
        if (!KINDS.contains(kind)) {
            throw new BadInputException(Names.quote(kind) + " is not a kind of problem. " + Names.suggest(kind, KINDS));
        }
        if (kind.equals("taillard")) {
            if (name == null || jobs != null || machines != null || seed != null) {
                throw new BadInputException("taillard takes a name and no size or seed, as in: generate"
                        + " taillard ta051. For other sizes, use generate flowshop.");
            }
            return TaillardGenerator.published(name);
        }
        if (name != null) {
            throw new BadInputException(
                    kind + " takes no name such as " + Names.quote(name) + ". Use --jobs and --machines.");
        }
        long chosenSeed = Objects.requireNonNullElse(seed, 0L);
        return kind.equals("garment")
                ? GarmentPlant.generate(jobs(2_000), machines(45), chosenSeed)
                : TaillardGenerator.random(jobs(50), machines(10), chosenSeed);
    }

    private int jobs(int usual) {
        return count("--jobs", Objects.requireNonNullElse(jobs, usual), MOST_JOBS);
    }

    private int machines(int usual) {
        return count("--machines", Objects.requireNonNullElse(machines, usual), MOST_MACHINES);
    }

    private static int count(String flag, int value, int most) {
        if (value < 1 || value > most) {
            throw new BadInputException(flag + " is " + value + ". Use a number from 1 to " + most + ".");
        }
        return value;
    }
}

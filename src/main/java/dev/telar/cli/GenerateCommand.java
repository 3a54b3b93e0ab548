package dev.telar.cli;

import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import dev.telar.parallel.io.GarmentPlant;
import dev.telar.table.JsonOutput;
import dev.telar.table.OutputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code telar generate}. */
@Command(
        name = "generate",
        description = "Draws a problem from a seed.",
        footer = "%nExample: telar generate garment --jobs 8000 --machines 60 --out plant.json")
final class GenerateCommand implements Callable<Integer> {

    private static final List<String> KINDS = List.of("garment");
    private static final int MOST_JOBS = 1_000_000;
    private static final int MOST_MACHINES = 10_000;

    private final Terminal terminal;

    @Parameters(paramLabel = "KIND", description = "garment: sewing lines with setups, shifts and dated orders.")
    private String kind = "";

    @Option(names = "--jobs", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    private int jobs = 2_000;

    @Option(names = "--machines", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    private int machines = 45;

    @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    private long seed;

    @Option(names = "--out", paramLabel = "FILE.json", description = "Default: standard output.")
    private Path out = Path.of("-");

    GenerateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (!KINDS.contains(kind)) {
            throw new BadInputException(Names.quote(kind) + " is not a kind of problem. " + Names.suggest(kind, KINDS));
        }
        Map<String, Object> problem = GarmentPlant.generate(
                count("--jobs", jobs, MOST_JOBS), count("--machines", machines, MOST_MACHINES), seed);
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

    private static int count(String flag, int value, int most) {
        if (value < 1 || value > most) {
            throw new BadInputException(flag + " is " + value + ". Use a number from 1 to " + most + ".");
        }
        return value;
    }
}

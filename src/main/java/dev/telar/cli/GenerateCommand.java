package dev.telar.cli;

import dev.telar.model.BadInputException;
import dev.telar.sheet.ProblemOutput;
import dev.telar.table.file.FileNames;
import dev.telar.table.file.OutputFile;
import dev.telar.table.format.JsonOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code telar generate}. The flags that shape a problem are read through {@link GeneratorFlags}. */
@Command(
        name = "generate",
        description = "Draws a problem from a seed.",
        footer = {
            "%nKinds, with their defaults:",
            "  garment          Sewing lines with setups, shifts and dated orders: --jobs 2000 --machines 45",
            "  molding          Presses that share molds and setters: --jobs 500 --machines 20",
            "  routed           Work centres with routes and assemblies: --jobs 500 --machines 20",
            "  bicriteria NAME  A problem of a collection of Ribas and others, such as 3588: --jobs 50",
            "  collections      All 480 of those for one size, into the folder --out: --jobs 50 --machines 3",
            "  ramp             Sotelo's machines of unequal speed: --jobs 5000 --machines 50",
            "  plant NAME       A plant of one of Sotelo's five sizes, 1 to 5, without setups or shifts",
            "  flowshop         A flow shop with times from 1 to 99: --jobs 50 --machines 10",
            "  taillard NAME    One of Taillard's flow shops, ta001 to ta120, from its published seed",
            "  molds            An injection plant: --pieces 120 --molds 80 --machines 20 --density 0.05",
            "  hedging          Parts on a machine that breaks down: --parts 23",
            "%nExample: telar generate garment --jobs 8000 --machines 60 --out plant.json"
        })
final class GenerateCommand extends Subcommand {

    @Parameters(index = "0", paramLabel = "KIND", description = "See below.")
    private String kind = "";

    @Parameters(index = "1", arity = "0..1", paramLabel = "NAME", description = "Which problem of that kind.")
    @Nullable
    String name;

    @Option(names = "--jobs", paramLabel = "N", description = "How many jobs.")
    int jobs;

    @Option(names = "--machines", paramLabel = "N", description = "How many machines.")
    int machines;

    @Option(
            names = "--alpha",
            paramLabel = "SHARE",
            description = "The weight of tardiness against flow time. Default: 0.5.")
    double alpha;

    @Option(names = "--pieces", paramLabel = "N", description = "How many kinds of piece.")
    int pieces;

    @Option(names = "--molds", paramLabel = "N", description = "How many molds.")
    int molds;

    @Option(names = "--density", paramLabel = "SHARE", description = "The share of all molds that make a piece.")
    double density;

    @Option(names = "--piece-setup", paramLabel = "HOURS", description = "The longest piece setup. Default: 0.")
    double pieceSetup;

    @Option(names = "--parts", paramLabel = "N", description = "How many parts.")
    int parts;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 0.")
    long seed;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "A .json or .xlsx file, or a folder for CSV files. Default: JSON to standard output.")
    private Path out = Outputs.STANDARD_OUTPUT;

    @Override
    public Integer call() throws IOException {
        GeneratorFlags flags = new GeneratorFlags(kind, commandLine().getParseResult());
        if (kind.equals(GeneratorKind.COLLECTIONS)) {
            Map<String, Supplier<Map<String, Object>>> problems = GeneratorKind.collections(flags);
            flags.refuseOthers();
            if (out.equals(Outputs.STANDARD_OUTPUT) || !FileNames.extension(out).isEmpty()) {
                throw new BadInputException("collections are " + problems.size()
                        + " files. Name a folder for them, as in --out collections.");
            }
            OutputFile.makeFolder(out);
            problems.forEach((file, problem) ->
                    OutputFile.write(out.resolve(file), writer -> JsonOutput.write(problem.get(), writer)));
            return Main.DONE;
        }
        Map<String, Object> problem = GeneratorKind.named(kind).generate(flags);
        flags.refuseOthers();
        if (out.equals(Outputs.STANDARD_OUTPUT)) {
            JsonOutput.write(problem, terminal().out());
        } else {
            ProblemOutput.write(problem, GeneratorKind.named(kind).schema(), out);
        }
        return Main.DONE;
    }
}

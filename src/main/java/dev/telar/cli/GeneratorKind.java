package dev.telar.cli;

import dev.telar.flowshop.io.FlowShopTables;
import dev.telar.flowshop.io.TaillardGenerator;
import dev.telar.hedging.io.HedgingGenerator;
import dev.telar.hedging.io.HedgingTables;
import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import dev.telar.molds.io.MoldsGenerator;
import dev.telar.molds.io.MoldsTables;
import dev.telar.parallel.io.BicriteriaCollection;
import dev.telar.parallel.io.GarmentPlant;
import dev.telar.parallel.io.ParallelTables;
import dev.telar.parallel.io.ThesisProblems;
import dev.telar.parallel.io.plants.MoldingPlant;
import dev.telar.parallel.io.plants.RoutedPlant;
import dev.telar.report.Words;
import dev.telar.table.Schema;
import dev.telar.table.file.InputLimits;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The kinds of problem that {@code telar generate} draws, and their usual sizes. */
enum GeneratorKind {
    GARMENT,
    MOLDING,
    ROUTED,
    BICRITERIA,
    RAMP,
    PLANT,
    FLOWSHOP,
    TAILLARD,
    MOLDS,
    HEDGING;

    /** The kind that generates a folder of problems, and so is not a constant of this enum. */
    static final String COLLECTIONS = "collections";

    private static final int MAX_OPERATIONS = 20_000_000;

    /**
     * The limit on the expected number of rate and fit rows. The actual number is random, so this leaves a margin below
     * the number of rows that Telar reads.
     */
    private static final int MAX_PAIRS = InputLimits.MAX_ROWS / 5 * 4;

    static GeneratorKind named(String kind) {
        List<String> kinds = Arrays.stream(values())
                .map(recipe -> recipe.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!kinds.contains(kind)) {
            List<String> valid =
                    Stream.concat(kinds.stream(), Stream.of(COLLECTIONS)).toList();
            throw new BadInputException(Names.quote(kind) + " is not a kind of problem. " + Names.suggest(kind, valid));
        }
        return values()[kinds.indexOf(kind)];
    }

    Schema schema() {
        return switch (this) {
            case GARMENT, MOLDING, ROUTED, BICRITERIA, RAMP, PLANT -> ParallelTables.SCHEMA;
            case FLOWSHOP, TAILLARD -> FlowShopTables.SCHEMA;
            case MOLDS -> MoldsTables.SCHEMA;
            case HEDGING -> HedgingTables.SCHEMA;
        };
    }

    Map<String, Object> generate(GeneratorFlags flags) {
        return switch (this) {
            case GARMENT -> GarmentPlant.generate(flags.count("--jobs", 2_000), flags.machines(45), flags.seed());
            case MOLDING -> MoldingPlant.generate(flags.count("--jobs", 500), flags.machines(20), flags.seed());
            case ROUTED ->
                RoutedPlant.generate(
                        flags.count("--jobs", 500), flags.machines(20, RoutedPlant.MIN_MACHINES), flags.seed());
            case BICRITERIA ->
                BicriteriaCollection.named(flags.name("3588"))
                        .generate(collectionJobs(flags), alpha(flags), flags.seed());
            case RAMP -> ThesisProblems.ramp(flags.count("--jobs", 5_000), flags.machines(50), flags.seed());
            case PLANT -> ThesisProblems.plant(flags.name("2"), flags.seed());
            case FLOWSHOP -> flowShop(flags);
            case TAILLARD -> TaillardGenerator.published(flags.name("ta051"));
            case MOLDS -> molds(flags);
            case HEDGING -> HedgingGenerator.generate(flags.count("--parts", 23), flags.seed());
        };
    }

    /** The problems of the 48 bicriteria collections, by file name. The seeds count up from the given one. */
    static Map<String, Supplier<Map<String, Object>>> collections(GeneratorFlags flags) {
        int jobs = collectionJobs(flags);
        BigDecimal alpha = alpha(flags);
        long first = flags.seed();
        Map<String, Supplier<Map<String, Object>>> problems = new LinkedHashMap<>();
        for (BicriteriaCollection collection : BicriteriaCollection.all(flags.whole("--machines", 3, 1, 999))) {
            LongStream.range(0, BicriteriaCollection.SIZE)
                    .map(i -> first + i)
                    .forEach(seed -> problems.put(
                            collection.code() + "-" + seed + ".json", () -> collection.generate(jobs, alpha, seed)));
        }
        return problems;
    }

    private static Map<String, Object> flowShop(GeneratorFlags flags) {
        int jobs = flags.count("--jobs", 50);
        int machines = flags.machines(10);
        requireAtMost("--jobs x --machines", (long) jobs * machines, MAX_OPERATIONS);
        return TaillardGenerator.random(jobs, machines, flags.seed());
    }

    private static Map<String, Object> molds(GeneratorFlags flags) {
        int pieces = flags.whole("--pieces", 120, 1, 10_000);
        int molds = flags.whole("--molds", 80, 1, 5_000);
        int machines = flags.whole("--machines", 20, 1, 1_000);
        double density = flags.real("--density", 0.05, 1);
        requireAtMost(
                "(--pieces x --density + --machines) x --molds",
                (long) ((density * pieces + machines) * molds),
                MAX_PAIRS);
        return new MoldsGenerator(pieces, molds, machines, density, flags.real("--piece-setup", 0, 24))
                .generate(flags.seed());
    }

    private static void requireAtMost(String product, long value, long max) {
        if (value > max) {
            throw new BadInputException(product + " is " + Words.number(value) + ", and the limit is "
                    + Words.number(max) + ". Lower one of them.");
        }
    }

    /** Every pair of jobs has a setup of its own, so these problems are kept small. */
    private static int collectionJobs(GeneratorFlags flags) {
        return flags.whole("--jobs", 50, 1, 1_000);
    }

    private static BigDecimal alpha(GeneratorFlags flags) {
        return BigDecimal.valueOf(flags.real("--alpha", 0.5, 1));
    }
}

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
import dev.telar.parallel.io.ProblemTables;
import dev.telar.parallel.io.ThesisProblems;
import dev.telar.table.Schema;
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
enum Recipe {
    GARMENT,
    BICRITERIA,
    RAMP,
    PLANT,
    FLOWSHOP,
    TAILLARD,
    MOLDS,
    HEDGING;

    /** The one kind that is many problems. */
    static final String COLLECTIONS = "collections";

    static Recipe named(String kind) {
        List<String> kinds = Arrays.stream(values())
                .map(recipe -> recipe.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!kinds.contains(kind)) {
            throw new BadInputException(Names.quote(kind) + " is not a kind of problem. "
                    + Names.suggest(
                            kind,
                            Stream.concat(kinds.stream(), Stream.of(COLLECTIONS))
                                    .toList()));
        }
        return values()[kinds.indexOf(kind)];
    }

    Schema schema() {
        return switch (this) {
            case GARMENT, BICRITERIA, RAMP, PLANT -> ProblemTables.SCHEMA;
            case FLOWSHOP, TAILLARD -> FlowShopTables.SCHEMA;
            case MOLDS -> MoldsTables.SCHEMA;
            case HEDGING -> HedgingTables.SCHEMA;
        };
    }

    Map<String, Object> generate(Dials dials) {
        return switch (this) {
            case GARMENT -> GarmentPlant.generate(dials.count("--jobs", 2_000), dials.machines(45), dials.seed());
            case BICRITERIA ->
                BicriteriaCollection.named(dials.name("3588"))
                        .generate(collectionJobs(dials), alpha(dials), dials.seed());
            case RAMP -> ThesisProblems.ramp(dials.count("--jobs", 5_000), dials.machines(50), dials.seed());
            case PLANT -> ThesisProblems.plant(dials.name("2"), dials.seed());
            case FLOWSHOP -> TaillardGenerator.random(dials.count("--jobs", 50), dials.machines(10), dials.seed());
            case TAILLARD -> TaillardGenerator.published(dials.name("ta051"));
            case MOLDS ->
                new MoldsGenerator(
                                dials.whole("--pieces", 120, 1, 10_000),
                                dials.whole("--molds", 80, 1, 5_000),
                                dials.whole("--machines", 20, 1, 1_000),
                                dials.real("--density", 0.05, 1),
                                dials.real("--piece-setup", 0, 24))
                        .generate(dials.seed());
            case HEDGING -> HedgingGenerator.generate(dials.count("--parts", 23), dials.seed());
        };
    }

    /** The problems of the 48 bicriteria collections, by file name. The seeds count up from the given one. */
    static Map<String, Supplier<Map<String, Object>>> collections(Dials dials) {
        int jobs = collectionJobs(dials);
        BigDecimal alpha = alpha(dials);
        long first = dials.seed();
        Map<String, Supplier<Map<String, Object>>> problems = new LinkedHashMap<>();
        for (BicriteriaCollection collection : BicriteriaCollection.all(dials.whole("--machines", 3, 1, 999))) {
            LongStream.range(0, BicriteriaCollection.SIZE)
                    .map(i -> first + i)
                    .forEach(seed -> problems.put(
                            collection.code() + "-" + seed + ".json", () -> collection.generate(jobs, alpha, seed)));
        }
        return problems;
    }

    /** Every pair of jobs has a setup of its own, so these problems are kept small. */
    private static int collectionJobs(Dials dials) {
        return dials.whole("--jobs", 50, 1, 1_000);
    }

    private static BigDecimal alpha(Dials dials) {
        return BigDecimal.valueOf(dials.real("--alpha", 0.5, 1));
    }
}

package dev.telar.cli;

import dev.telar.flowshop.io.TaillardGenerator;
import dev.telar.hedging.io.HedgingGenerator;
import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import dev.telar.molds.io.MoldsGenerator;
import dev.telar.parallel.io.GarmentPlant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The kinds of problem that {@code telar generate} draws, and their usual sizes. */
enum Recipe {
    GARMENT,
    FLOWSHOP,
    TAILLARD,
    MOLDS,
    HEDGING;

    static Recipe named(String kind) {
        List<String> kinds = Arrays.stream(values())
                .map(recipe -> recipe.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!kinds.contains(kind)) {
            throw new BadInputException(Names.quote(kind) + " is not a kind of problem. " + Names.suggest(kind, kinds));
        }
        return values()[kinds.indexOf(kind)];
    }

    Map<String, Object> generate(Dials dials) {
        return switch (this) {
            case GARMENT -> GarmentPlant.generate(dials.count("--jobs", 2_000), dials.machines(45), dials.seed());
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
}

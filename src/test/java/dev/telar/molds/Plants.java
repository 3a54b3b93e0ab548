package dev.telar.molds;

import dev.telar.Examples;
import dev.telar.model.Plan;
import dev.telar.model.Unit;
import dev.telar.molds.model.Fit;
import dev.telar.molds.model.Machine;
import dev.telar.molds.model.Mold;
import dev.telar.molds.model.MoldsPlan;
import dev.telar.molds.model.MoldsProblem;
import dev.telar.molds.model.Piece;
import dev.telar.molds.model.Rate;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Small molds problems for tests. */
public final class Plants {

    private Plants() {}

    /** Up to 6 pieces, 5 molds and 3 machines. Some have a few large pieces, and some have setups, fits and zeros. */
    public static MoldsProblem varied(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        int scale = List.of(1, 1, 4, 30).get(random.nextInt(4));
        boolean setups = random.nextBoolean();
        boolean fits = random.nextBoolean();
        int pieces = 2 + random.nextInt(5);
        int molds = 2 + random.nextInt(4);
        int machines = 1 + random.nextInt(3);
        MoldsProblem.Builder problem = MoldsProblem.builder(Unit.HOURS);
        for (int piece = 0; piece < pieces; piece++) {
            problem.add(new Piece(
                    "P" + piece,
                    BigDecimal.valueOf(random.nextInt(25 * scale)),
                    BigDecimal.valueOf(5L * random.nextInt(20), 1)));
            for (int mold = 0; mold < molds; mold++) {
                if (random.nextInt(5) < 3) {
                    problem.add(new Rate(
                            "P" + piece,
                            "F" + mold,
                            BigDecimal.valueOf(5 + random.nextInt(30 * scale), 1),
                            BigDecimal.valueOf(setups ? random.nextInt(12) : 0, 1)));
                }
            }
        }
        for (int mold = 0; mold < molds; mold++) {
            problem.add(new Mold("F" + mold, BigDecimal.valueOf(random.nextInt(30), 1)));
            for (int machine = 0; machine < machines; machine++) {
                if (fits && random.nextInt(5) < 3) {
                    problem.add(new Fit("F" + mold, "M" + machine));
                }
            }
        }
        for (int machine = 0; machine < machines; machine++) {
            problem.add(new Machine("M" + machine, BigDecimal.valueOf(1 + random.nextInt(16))));
        }
        return problem.build();
    }

    /** A problem with these keys, in single quotes, in a file named plant.json. */
    public static Path file(Path folder, String keys) {
        return Examples.write(
                folder, "plant.json", ("{'type': 'molds', 'timeUnit': 'hours', " + keys + "}").replace('\'', '"'));
    }

    /** The runs as "machine mold piece quantity". */
    public static List<String> runs(Plan plan) {
        return ((MoldsPlan) plan)
                .runs().stream()
                        .map(run -> run.machine() + " " + run.mold() + " " + run.piece() + " " + run.quantity())
                        .toList();
    }
}

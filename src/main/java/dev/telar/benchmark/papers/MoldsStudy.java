package dev.telar.benchmark.papers;

import dev.telar.molds.io.MoldsGenerator;
import dev.telar.molds.io.MoldsTables;
import dev.telar.report.Words;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * Table I of Chacon, Ibarra, Rios and Saucedo (2012): iterated local search against a bound, in four classes.
 *
 * @param problems how many of each class
 */
record MoldsStudy(List<Size> sizes, int problems, Duration budget) implements Study {

    /** A size of plant, and the paper's gaps with few and with many piece-mold pairs. */
    record Size(int pieces, int molds, int machines, Gaps sparse, Gaps dense) {

        String label(int density) {
            return pieces + " x " + molds + " x " + machines + ", " + density + "%";
        }

        Gaps paper(int density) {
            return density == SPARSE ? sparse : dense;
        }
    }

    /** The paper's mean gaps in percent, of its search and of an hour of CPLEX. */
    record Gaps(double ils, double cplex) {}

    private static final List<Size> SIZES = List.of(
            new Size(120, 80, 20, new Gaps(10.48, 2.83), new Gaps(40.55, 29.72)),
            new Size(200, 120, 25, new Gaps(10.32, 7.07), new Gaps(30.62, 25.90)));

    static final MoldsStudy QUICK = new MoldsStudy(SIZES, 2, Duration.ofSeconds(1));
    static final MoldsStudy FULL = new MoldsStudy(SIZES, 10, Duration.ofSeconds(10));

    private static final int SPARSE = 5;
    private static final int DENSE = 15;
    private static final List<Integer> DENSITIES = List.of(SPARSE, DENSE);
    private static final String ILS = "ils";

    @Override
    public String source() {
        return "Chacón, Ibarra, Ríos and Saucedo (2012)";
    }

    @Override
    public List<PaperExperiment> experiments(long seed) {
        List<DrawnProblem> drawn = new ArrayList<>();
        for (Size size : sizes) {
            for (int density : DENSITIES) {
                MoldsGenerator generator =
                        new MoldsGenerator(size.pieces(), size.molds(), size.machines(), density / 100.0, 0);
                for (int problem = 0; problem < problems; problem++) {
                    drawn.add(new DrawnProblem(
                            size.label(density),
                            seed + problem,
                            generator::generate,
                            MoldsTables::read,
                            Method.untilDone(List.of("greedy", ILS))));
                }
            }
        }
        return List.of(new PaperExperiment(
                "Table I: " + Words.count(problems, "problem")
                        + " of each class (pieces x molds x machines, share of piece-mold pairs).",
                drawn,
                this::report));
    }

    private String report(ExperimentScores scores) {
        FindingsTable table = new FindingsTable(
                        "Mean percent below the bound. Ours is Lagrangian; the paper's is from an hour of CPLEX.")
                .row("class", "greedy", ILS, FindingsTable.PAPER, "default", "timefold", "paper's CPLEX");
        for (Size size : sizes) {
            for (int density : DENSITIES) {
                ExperimentScores group = scores.in(size.label(density));
                Gaps paper = size.paper(density);
                table.row(size.label(density))
                        .add(2, gap(group, "greedy"), gap(group, ILS), paper.ils())
                        .add(2, gap(group, "default"), gap(group, "timefold"), paper.cplex());
            }
        }
        return table.findingForAll(
                        "with 5% of the pairs, ils is as near the bound as in the paper",
                        sizes,
                        "size",
                        size -> gap(scores.in(size.label(SPARSE)), ILS)
                                <= size.sparse().ils())
                .findingForAll(
                        "with 15%, its gap is at least twice as wide",
                        sizes,
                        "size",
                        size -> gap(scores.in(size.label(DENSE)), ILS) >= 2 * gap(scores.in(size.label(SPARSE)), ILS))
                .toString();
    }

    private static double gap(ExperimentScores scores, String config) {
        return scores.mean(each -> each.gap(config));
    }
}

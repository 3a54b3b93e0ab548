package dev.telar.molds.search;

import dev.telar.molds.model.Machine;
import dev.telar.molds.model.Mold;
import dev.telar.molds.model.MoldsProblem;
import dev.telar.molds.model.Rate;
import dev.telar.search.Sorted;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A molds problem compiled into arrays. It leaves out the pairs that cannot add value, and the machines on which a mold
 * does not fit or has no time after its setup.
 */
public final class Plant {

    static final int NONE = -1;

    /** A demand is capped at about this multiple of what all its molds together could make. */
    private static final int MAX_DEMAND = 100;

    final int pieces;
    final int molds;
    final int machines;
    final long[] demand;
    /** The weights w[j], as integer multiples of {@link MoldsProblem#valueUnit}. */
    final long[] weight;

    final double[] moldSetup;
    final double[] available;
    final int[][] machinesOf;

    /** The number of pairs. They are numbered in decreasing order of w[j] r[j,f], so sorting them ranks them. */
    final int pairs;

    final int[] pieceOf;
    final int[] moldOf;
    /** For each pair, the time 1 / r[j,f] that one unit takes. */
    final double[] unitTime;

    final double[] pairSetup;
    /** These lists are sorted, so a piece's fastest mold and a mold's most valuable piece per hour come first. */
    final int[][] pairsOfPiece;

    final int[][] pairsOfMold;

    private final MoldsProblem problem;

    public Plant(MoldsProblem problem) {
        this.problem = problem;
        pieces = problem.pieces().size();
        molds = problem.molds().size();
        machines = problem.machines().size();
        BigDecimal unit = problem.valueUnit();

        weight = problem.pieces().stream()
                .mapToLong(piece ->
                        piece.weight().divide(unit, 0, RoundingMode.UNNECESSARY).longValueExact())
                .toArray();
        moldSetup = doubles(problem.molds(), Mold::setup);
        available = doubles(problem.machines(), Machine::available);
        demand = cappedDemand();
        machinesOf = new int[molds][];
        Arrays.setAll(machinesOf, this::usableMachines);

        List<Rate> rates = usefulRates();
        pairs = rates.size();
        pieceOf = rates.stream()
                .mapToInt(rate -> problem.pieceIndex(rate.piece()))
                .toArray();
        moldOf = rates.stream().mapToInt(rate -> problem.moldIndex(rate.mold())).toArray();
        unitTime = rates.stream()
                .mapToDouble(rate -> 1 / rate.rate().doubleValue())
                .toArray();
        pairSetup = doubles(rates, Rate::setup);
        pairsOfPiece = grouped(pieceOf, pieces, pair -> true);
        pairsOfMold = grouped(moldOf, molds, pair -> true);
    }

    public MoldsProblem problem() {
        return problem;
    }

    public int[] machinesOf(int mold) {
        return machinesOf[mold].clone();
    }

    /** The molds that make a piece, fastest first. */
    public int[] moldsOf(int piece) {
        return Arrays.stream(pairsOfPiece[piece]).map(pair -> moldOf[pair]).toArray();
    }

    /** The pair of a mold and a piece, or -1. */
    public int pair(int mold, int piece) {
        for (int pair : pairsOfPiece[piece]) {
            if (moldOf[pair] == mold) {
                return pair;
            }
        }
        return NONE;
    }

    boolean fits(int mold, int machine) {
        return Arrays.binarySearch(machinesOf[mold], machine) >= 0;
    }

    /** The value w[j] r[j,f] that a pair makes in an hour. */
    double valuePerHour(int pair) {
        return weight[pieceOf[pair]] / unitTime[pair];
    }

    /** The whole units that a pair makes in the given time. A small tolerance keeps rounding errors from losing one. */
    long piecesIn(double time, int pair, int machine) {
        return Math.max(0, (long) ((time + 1e-12 * available[machine]) / unitTime[pair]));
    }

    /** Groups the kept pairs by piece or by mold, depending on {@code ownerOf}. */
    int[][] grouped(int[] ownerOf, int owners, IntPredicate kept) {
        int[] counts = new int[owners];
        IntStream.range(0, pairs).filter(kept).forEach(pair -> counts[ownerOf[pair]]++);
        int[][] groups = new int[owners][];
        Arrays.setAll(groups, owner -> new int[counts[owner]]);
        for (int pair = pairs - 1; pair >= 0; pair--) {
            if (kept.test(pair)) {
                groups[ownerOf[pair]][--counts[ownerOf[pair]]] = pair;
            }
        }
        return groups;
    }

    /**
     * Planners enter a huge demand to mean "unlimited". Without a cap it would cause rounding errors in the flow's
     * sums, and so a wrong bound.
     */
    private long[] cappedDemand() {
        double longest = Arrays.stream(available).max().orElse(0);
        double[] possible = new double[pieces];
        for (Rate rate : problem.rates()) {
            possible[problem.pieceIndex(rate.piece())] += rate.rate().doubleValue() * longest;
        }
        long[] capped = new long[pieces];
        Arrays.setAll(
                capped, j -> Math.min(problem.pieces().get(j).wholeDemand(), (long) (MAX_DEMAND * (1 + possible[j]))));
        return capped;
    }

    private int[] usableMachines(int mold) {
        String id = problem.molds().get(mold).id();
        return IntStream.range(0, machines)
                .filter(machine -> available[machine] > moldSetup[mold]
                        && problem.fits(id, problem.machines().get(machine).id()))
                .toArray();
    }

    private List<Rate> usefulRates() {
        List<Rate> useful = problem.rates().stream().filter(this::isUseful).toList();
        int[] order = Sorted.by(
                IntStream.range(0, useful.size()).toArray(),
                row -> -useful.get(row).rate().doubleValue()
                        * weight[problem.pieceIndex(useful.get(row).piece())]);
        return Arrays.stream(order).mapToObj(useful::get).toList();
    }

    private boolean isUseful(Rate rate) {
        int piece = problem.pieceIndex(rate.piece());
        return demand[piece] > 0 && weight[piece] > 0 && machinesOf[problem.moldIndex(rate.mold())].length > 0;
    }

    private static <T> double[] doubles(List<T> rows, Function<T, BigDecimal> column) {
        return rows.stream().map(column).mapToDouble(BigDecimal::doubleValue).toArray();
    }
}

package dev.telar.molds.search;

import dev.telar.search.Sorted;
import java.util.Arrays;

/** The pairs that a search may use, listed by piece and by mold. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record CandidatePairs(int[][] ofPiece, int[][] ofMold) {

    static CandidatePairs all(Plant plant) {
        return new CandidatePairs(plant.pairsOfPiece, plant.pairsOfMold);
    }

    /**
     * Keeps a pair if (w[j] - u[j]) r[j,f] is at least {@code share} times the lowest v[m] among the machines that its
     * mold fits. The best two pairs of each mold and the two fastest of each piece are always kept.
     */
    static CandidatePairs priced(Plant plant, LagrangianPrices prices, double share) {
        boolean[] kept = new boolean[plant.pairs];
        for (int mold = 0; mold < plant.molds; mold++) {
            double least = share * prices.minMachinePrice(mold);
            int[] ranked = Sorted.by(plant.pairsOfMold[mold], pair -> -prices.netValuePerHour(pair));
            for (int i = 0; i < ranked.length; i++) {
                kept[ranked[i]] = i < 2 || prices.netValuePerHour(ranked[i]) >= least;
            }
        }
        for (int[] pairs : plant.pairsOfPiece) {
            Arrays.stream(pairs).limit(2).forEach(pair -> kept[pair] = true);
        }
        return new CandidatePairs(
                plant.grouped(plant.pieceOf, plant.pieces, pair -> kept[pair]),
                plant.grouped(plant.moldOf, plant.molds, pair -> kept[pair]));
    }
}

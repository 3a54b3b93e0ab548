package dev.telar.molds.search;

import dev.telar.search.Sorted;
import java.util.Arrays;

/** The pairs that a search considers. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record CandidatePairs(int[][] ofPiece, int[][] ofMold) {

    static CandidatePairs all(Plant plant) {
        return new CandidatePairs(plant.pairsOfPiece, plant.pairsOfMold);
    }

    /** The pairs that earn at least this share of an hour's price, and the best two of each piece and mold. */
    static CandidatePairs priced(Plant plant, Prices prices, double share) {
        boolean[] kept = new boolean[plant.pairs];
        for (int mold = 0; mold < plant.molds; mold++) {
            double least = share * prices.leastHourPrice(mold);
            int[] ranked = Sorted.by(plant.pairsOfMold[mold], pair -> -prices.netDensity(pair));
            for (int i = 0; i < ranked.length; i++) {
                kept[ranked[i]] = i < 2 || prices.netDensity(ranked[i]) >= least;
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

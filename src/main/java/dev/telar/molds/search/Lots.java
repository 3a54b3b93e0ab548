package dev.telar.molds.search;

import java.util.List;

/** How much of one piece each of its molds makes, the fastest mold first. */
public record Lots(List<Lot> lots) {

    public static final Lots NONE = new Lots(List.of());

    /** A quantity in a mold. */
    public record Lot(int mold, long quantity) {}

    /** The first mold, or -1. */
    public int mainMold() {
        return lots.isEmpty() ? Plant.NONE : lots.get(0).mold();
    }
}

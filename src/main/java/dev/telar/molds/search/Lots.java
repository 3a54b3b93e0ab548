package dev.telar.molds.search;

import java.util.List;

/** How much of one piece each of its molds makes, the fastest mold first. */
public record Lots(List<Lot> lots) {

    public static final Lots NONE = new Lots(List.of());

    /** A quantity in a mold. */
    public record Lot(int mold, long quantity) {}

    /** The mold of the first lot, or -1 if there is no lot. */
    public int mainMold() {
        return lots.isEmpty() ? Plant.NONE : lots.get(0).mold();
    }
}

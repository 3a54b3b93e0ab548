package dev.telar.parallel.io.plants;

import dev.telar.parallel.model.Need;
import dev.telar.parallel.model.Setup;
import dev.telar.table.OutputTable;
import dev.telar.table.format.JsonOutput;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Draws an injection molding plant. Presses run day and night from Monday to Friday, and are numbered by rising
 * clamping force. Each mold fits a few neighbouring presses and makes one part in up to three colours. Setters do every
 * setup, and work only by day.
 */
public final class MoldingPlant {

    /** From light to dark. */
    private static final List<String> COLOURS = List.of("white", "red", "black");

    private static final String SETTERS = "setters";
    private static final int PRESS_MINUTES_A_DAY = 24 * 60;
    private static final int SETTER_MINUTES_A_DAY = 12 * 60;
    private static final int MEAN_RUN_MINUTES = 10 * 60;
    private static final int MEAN_MOLD_CHANGE_MINUTES = 90;
    private static final int TO_DARKER_MINUTES = 15;
    private static final int TO_LIGHTER_MINUTES = 45;
    /** The share of the presses' time that the runs take at full efficiency. */
    private static final double PRESS_LOAD = 0.68;
    /** The share of the setters' time that a mold change for every order would take, at most. */
    private static final double SETTER_LOAD = 0.9;

    private static final int MOLDS_PER_PRESS = 3;
    private static final int PRESSES_PER_MOLD = 6;
    /** A mold with copies gets this many times the orders for each. */
    private static final int ORDERS_PER_COPY = 2;

    /** {@code cycle} is hundredths of a minute for a piece, and {@code colours} are places in {@link #COLOURS}. */
    private record Mold(String id, int copies, int cycle, List<Integer> colours) {

        String product(int colour) {
            return id + " " + COLOURS.get(colour);
        }
    }

    private final Draft draft;
    private final int jobs;
    private final int presses;
    private final int days;
    private final List<Mold> molds = new ArrayList<>();

    private MoldingPlant(int jobs, int presses, long seed) {
        this.draft = new Draft("Molding plant", seed);
        this.jobs = jobs;
        this.presses = presses;
        days = Draft.season((double) jobs * MEAN_RUN_MINUTES / (PRESS_LOAD * presses * PRESS_MINUTES_A_DAY));
        for (int f = 0; f < MOLDS_PER_PRESS * presses; f++) {
            int lightest = draft.between(0, 1);
            List<Integer> colours = List.of(0, 1, 2).subList(lightest, draft.between(lightest + 1, COLOURS.size()));
            molds.add(new Mold(
                    Draft.id("K", f), draft.oneIn(8) ? draft.between(2, 3) : 1, draft.between(20, 120), colours));
        }
    }

    /** The problem as a document for {@link JsonOutput}. Equal arguments give equal plants on every JVM. */
    public static Map<String, Object> generate(int jobs, int presses, long seed) {
        MoldingPlant plant = new MoldingPlant(jobs, presses, seed);
        plant.presses();
        plant.products();
        plant.setups();
        plant.resources();
        plant.hours();
        plant.orders();
        return plant.draft.document;
    }

    /** Each press starts with the mold of its own number. */
    private void presses() {
        OutputTable table = draft.table("machines", "id", "initialProduct");
        for (int k = 0; k < presses; k++) {
            table.add(press(k), molds.get(k).product(molds.get(k).colours().get(0)));
        }
    }

    /** Mold f is made for press f, counted round, and runs slower on that press's neighbours. */
    private void products() {
        OutputTable products = draft.table("products", "id", "unitTime", "resource");
        OutputTable efficiencies = draft.table("efficiencies", "machine", "product", "efficiency");
        int fits = Math.min(PRESSES_PER_MOLD, presses / 2 + 1);
        for (int f = 0; f < molds.size(); f++) {
            Mold mold = molds.get(f);
            int own = f % presses;
            int first = Math.max(0, Math.min(presses - fits, own - draft.between(0, fits - 1)));
            mold.colours()
                    .forEach(colour ->
                            products.add(mold.product(colour), BigDecimal.valueOf(mold.cycle(), 2), mold.id()));
            for (int k = first; k < first + fits; k++) {
                BigDecimal efficiency = BigDecimal.valueOf(k == own ? 100 : draft.between(85, 98), 2);
                for (int colour : mold.colours()) {
                    efficiencies.add(press(k), mold.product(colour), efficiency);
                }
            }
        }
    }

    /** A change of colour is quicker than one of mold. White may not follow black in one mold, as it would streak. */
    private void setups() {
        OutputTable table = draft.table("setups", "from", "to", "duration");
        for (Mold mold : molds) {
            int moldChange = MEAN_MOLD_CHANGE_MINUTES + 15 * draft.between(-3, 3);
            for (int to : mold.colours()) {
                table.add(Setup.ANY, mold.product(to), moldChange);
                for (int from : mold.colours()) {
                    if (from - to == COLOURS.size() - 1) {
                        table.add(mold.product(from), mold.product(to), "forbidden");
                    } else if (from != to) {
                        table.add(
                                mold.product(from),
                                mold.product(to),
                                from < to ? TO_DARKER_MINUTES : TO_LIGHTER_MINUTES);
                    }
                }
            }
        }
    }

    private void resources() {
        double setters = (double) jobs * MEAN_MOLD_CHANGE_MINUTES / (SETTER_LOAD * days * SETTER_MINUTES_A_DAY);
        OutputTable table =
                draft.table("resources", "id", "capacity").add(SETTERS, Math.min(presses, (int) Math.ceil(setters)));
        molds.forEach(mold -> table.add(mold.id(), mold.copies()));
        draft.table("needs", "resource", "use").add(SETTERS, Need.Use.SETUP.key());
    }

    /** About one mold in twelve is away for a day of maintenance. */
    private void hours() {
        draft.table("shifts", "days", "from", "to", "resource")
                .add("Mon-Fri", "06:00", "06:00")
                .add("Mon-Fri", "06:00", "18:00", SETTERS);
        OutputTable downtime = draft.table("downtime", "from", "to", "resource");
        for (Mold mold : molds) {
            if (draft.oneIn(12)) {
                int day = draft.between(1, days);
                downtime.add(Draft.day(day), Draft.day(day), mold.id());
            }
        }
    }

    /** Resin arrives three to ten working days before an order is due. */
    private void orders() {
        List<Mold> byDemand = new ArrayList<>();
        for (Mold mold : molds) {
            for (int share = mold.copies() == 1 ? 1 : ORDERS_PER_COPY * mold.copies(); share > 0; share--) {
                byDemand.add(mold);
            }
        }
        double meanMinutes = Math.min(2 * MEAN_RUN_MINUTES, PRESS_LOAD * presses * days * PRESS_MINUTES_A_DAY / jobs);
        OutputTable table = draft.table("jobs", "id", "product", "quantity", "release", "due", "weight");
        for (int j = 0; j < jobs; j++) {
            Mold mold = byDemand.get(draft.between(0, byDemand.size() - 1));
            int colour = mold.colours().get(draft.between(0, mold.colours().size() - 1));
            long quantity = Math.max(1, Math.round(draft.orderSize() * meanMinutes * 100 / mold.cycle()));
            int due = draft.between(1, days);
            table.add(
                    "WO-" + (10_001 + j),
                    mold.product(colour),
                    quantity,
                    Draft.release(due - draft.between(3, 10)),
                    Draft.day(due),
                    draft.weight());
        }
    }

    private static String press(int index) {
        return Draft.id("P", index);
    }
}

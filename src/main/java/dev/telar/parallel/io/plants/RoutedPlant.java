package dev.telar.parallel.io.plants;

import dev.telar.parallel.model.Setup;
import dev.telar.table.Moment;
import dev.telar.table.OutputTable;
import dev.telar.table.format.JsonOutput;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Draws a sheet metal shop with seven work centres on two shifts. A part is cut, may be drilled, bent and welded, and
 * is painted. A shelf is one part, which is then packed. A cabinet is assembled from a frame and a door, each a job of
 * its own. Welds cool before painting, and paint dries before the next step. A job has four steps on average.
 */
public final class RoutedPlant {

    /** The fewest machines: one for each work centre. */
    public static final int MIN_MACHINES = 7;

    private static final List<String> CENTRES = List.of("cut", "drill", "bend", "weld", "paint", "assemble", "pack");
    /** By centre: the mean time for a piece, in hundredths of a minute. */
    private static final List<Integer> UNIT_TIMES = List.of(100, 110, 130, 220, 110, 400, 70);

    private static final int CUT = 0;
    private static final int WELD = 3;
    private static final int PAINT = 4;
    private static final int ASSEMBLE = 5;
    private static final int PACK = 6;
    private static final int COOLING_MINUTES = 60;
    private static final int DRYING_MINUTES = 240;
    private static final int MINUTES_A_DAY = 16 * 60;
    private static final int MEAN_QUANTITY = 120;
    /** The share of the busiest centre's time that the runs take. */
    private static final double LOAD = 0.85;

    private static final int MAX_MODELS = 60;

    /** {@code unitTime} is in hundredths of a minute. */
    private record Step(int centre, int unitTime) {}

    private record Item(String product, List<Step> route) {}

    /** The last item is what the customer gets, and any before it are its parts. */
    private record Order(List<Item> items, double size) {}

    private final Draft draft;
    private final List<List<Item>> shelves = new ArrayList<>();
    private final List<List<Item>> cabinets = new ArrayList<>();
    private final List<Item> items = new ArrayList<>();
    private final List<Order> orders = new ArrayList<>();
    /** By centre: the minutes of all its runs at speed 1, if the mean order were one piece. */
    private final double[] work = new double[CENTRES.size()];
    /** By centre: the sum of its machines' speeds. */
    private final double[] speeds = new double[CENTRES.size()];

    private RoutedPlant(int jobs, long seed) {
        draft = new Draft("Sheet metal shop", seed);
        for (int model = 0; model < Math.max(2, Math.min(MAX_MODELS, jobs / 40)); model++) {
            String cabinet = Draft.id("cabinet ", model);
            shelves.add(List.of(part(Draft.id("shelf ", model), true)));
            cabinets.add(List.of(
                    part(cabinet + " frame", false),
                    part(cabinet + " door", false),
                    item(cabinet, List.of(step(ASSEMBLE), step(PACK)))));
        }
        for (int left = jobs; left > 0; ) {
            List<List<Item>> models = left >= 3 && draft.oneIn(3) ? cabinets : shelves;
            Order order = new Order(models.get(draft.between(0, models.size() - 1)), draft.orderSize());
            order.items()
                    .forEach(item ->
                            item.route().forEach(step -> work[step.centre()] += order.size() * step.unitTime() / 100));
            orders.add(order);
            left -= order.items().size();
        }
    }

    /** The problem as a document for {@link JsonOutput}. Equal arguments give equal plants on every JVM. */
    public static Map<String, Object> generate(int jobs, int machines, long seed) {
        RoutedPlant plant = new RoutedPlant(jobs, seed);
        plant.machines(machines);
        plant.routes();
        plant.draft.table("shifts", "days", "from", "to").add("Mon-Fri", "06:00", "22:00");
        plant.orders();
        return plant.draft.document;
    }

    private Item part(String product, boolean packed) {
        List<Step> route = new ArrayList<>();
        for (int centre = CUT; centre <= PAINT; centre++) {
            if (centre == CUT || centre == PAINT || !draft.oneIn(3)) {
                route.add(step(centre));
            }
        }
        if (packed) {
            route.add(step(PACK));
        }
        return item(product, route);
    }

    private Item item(String product, List<Step> route) {
        Item item = new Item(product, route);
        items.add(item);
        return item;
    }

    private Step step(int centre) {
        return new Step(centre, UNIT_TIMES.get(centre) * draft.between(50, 150) / 100);
    }

    /** Each centre gets one machine, and each further machine goes to the centre that is busiest so far. */
    private void machines(int count) {
        List<List<Integer>> tenths =
                CENTRES.stream().<List<Integer>>map(centre -> new ArrayList<>()).toList();
        for (int k = 0; k < count; k++) {
            int centre = k < CENTRES.size() ? k : busiest();
            int speed = draft.between(8, 12);
            tenths.get(centre).add(speed);
            speeds[centre] += speed / 10.0;
        }
        OutputTable table = draft.table("machines", "id", "group", "speed");
        for (int centre = 0; centre < CENTRES.size(); centre++) {
            String name = CENTRES.get(centre);
            for (int i = 0; i < tenths.get(centre).size(); i++) {
                table.add(
                        Draft.id(name + "-", i),
                        name,
                        BigDecimal.valueOf(tenths.get(centre).get(i), 1));
            }
        }
    }

    private int busiest() {
        return IntStream.range(0, CENTRES.size())
                .reduce((a, b) -> work[b] / speeds[b] > work[a] / speeds[a] ? b : a)
                .orElseThrow();
    }

    private void routes() {
        OutputTable routes = draft.table("routes", "product", "step", "machine", "unitTime", "wait");
        OutputTable setups = draft.table("setups", "from", "to", "duration");
        for (Item item : items) {
            for (int i = 0; i < item.route().size(); i++) {
                Step step = item.route().get(i);
                Integer waiting = switch (i == 0 ? CUT : item.route().get(i - 1).centre()) {
                    case WELD -> COOLING_MINUTES;
                    case PAINT -> DRYING_MINUTES;
                    default -> null;
                };
                routes.add(
                        item.product(),
                        10 * (i + 1),
                        CENTRES.get(step.centre()),
                        BigDecimal.valueOf(step.unitTime(), 2),
                        waiting);
            }
            setups.add(Setup.ANY, item.product(), 5 * draft.between(2, 8));
        }
    }

    /** Steel arrives three to ten working days before an order is due. Only what the customer gets has a due date. */
    private void orders() {
        double daysForOnePiece = work[busiest()] / speeds[busiest()] / (LOAD * MINUTES_A_DAY);
        int days = Draft.season(MEAN_QUANTITY * daysForOnePiece);
        double meanQuantity = Math.min(2 * MEAN_QUANTITY, days / daysForOnePiece);
        OutputTable jobs = draft.table("jobs", "id", "product", "quantity", "release", "due", "weight");
        OutputTable precedences = draft.table("precedences", "before", "after", "wait");
        for (int i = 0; i < orders.size(); i++) {
            List<Item> made = orders.get(i).items();
            String id = "SO-" + (10_001 + i);
            long quantity = Math.max(1, Math.round(orders.get(i).size() * meanQuantity));
            int due = draft.between(2, days + 1);
            Moment release = Draft.release(due - draft.between(3, 10));
            for (int part = 1; part < made.size(); part++) {
                jobs.add(id + "-" + part, made.get(part - 1).product(), quantity, release);
                precedences.add(id + "-" + part, id, DRYING_MINUTES);
            }
            jobs.add(id, made.get(made.size() - 1).product(), quantity, release, Draft.day(due), draft.weight());
        }
    }
}

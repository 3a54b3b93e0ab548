package dev.telar.parallel.io;

import dev.telar.model.Unit;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Term;
import dev.telar.table.Columns;
import dev.telar.table.Moment;
import dev.telar.table.OutputTable;
import dev.telar.table.format.JsonOutput;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Draws a garment plant like those of Sotelo's thesis: sewing lines of unequal size, each good at some products, and a
 * season of orders with release and due dates, changeovers, shifts and stops.
 */
public final class GarmentPlant {

    private static final List<String> PRODUCTS = List.of(
            "t-shirt",
            "polo",
            "henley",
            "tank top",
            "sweatshirt",
            "hoodie",
            "jogger",
            "leggings",
            "shorts",
            "dress",
            "pyjamas",
            "cardigan");
    private static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);
    private static final int WORKING_MINUTES_A_WEEK = 6 * 10 * 60;
    private static final int SEASON_DAYS = 91;
    /** The share of the lines' time that the season would take with every order on a line of average efficiency. */
    private static final double LOAD = 1.25;

    private static final double MEAN_EFFICIENCY = 0.75;

    private final Random random;
    private final int jobs;
    private final int lines;
    private final List<String> products;
    private final double[] unitTimes;
    private double operators;

    private GarmentPlant(int jobs, int lines, long seed) {
        this.random = new Random(seed);
        this.jobs = jobs;
        this.lines = lines;
        this.products = PRODUCTS.subList(0, Math.min(PRODUCTS.size(), Math.max(2, lines / 2)));
        this.unitTimes = random.ints(products.size(), 80, 300)
                .mapToDouble(tenths -> tenths / 10.0)
                .toArray();
    }

    /** The problem as a document for {@link JsonOutput}. Equal arguments give equal plants on every JVM. */
    public static Map<String, Object> generate(int jobs, int lines, long seed) {
        GarmentPlant plant = new GarmentPlant(jobs, lines, seed);
        Map<String, Object> document = JsonOutput.problem(ParallelProblem.TYPE, "Garment plant");
        document.put("timeUnit", Unit.MINUTES.key());
        document.put("start", new Moment(MONDAY + "T07:00"));
        document.put("objective", Map.of(Term.MAX_LATENESS.key(), 1));
        Stream.of(
                        plant.machines(),
                        plant.products(),
                        plant.efficiencies(),
                        plant.setups(),
                        shifts(),
                        plant.downtime(),
                        plant.orders())
                .forEach(sheet -> document.put(sheet.name(), sheet));
        return document;
    }

    /** A line's speed is its number of operators. */
    private OutputTable machines() {
        OutputTable sheet = new OutputTable(ParallelTables.MACHINES);
        for (int k = 0; k < lines; k++) {
            int speed = between(12, 30);
            operators += speed;
            sheet.add(line(k), speed, null, products.get(k % products.size()));
        }
        return sheet;
    }

    private OutputTable products() {
        OutputTable sheet = new OutputTable(ParallelTables.PRODUCTS);
        for (int p = 0; p < products.size(); p++) {
            sheet.add(products.get(p), BigDecimal.valueOf(unitTimes[p]));
        }
        return sheet;
    }

    /** Each line can make the product it starts in and about two thirds of the others. */
    private OutputTable efficiencies() {
        OutputTable sheet = new OutputTable(ParallelTables.EFFICIENCIES);
        for (int k = 0; k < lines; k++) {
            for (int p = 0; p < products.size(); p++) {
                if (p == k % products.size() || k == p % lines || random.nextInt(3) > 0) {
                    sheet.add(line(k), products.get(p), BigDecimal.valueOf(between(60, 90), 2));
                }
            }
        }
        return sheet;
    }

    private OutputTable setups() {
        OutputTable sheet = new OutputTable(Columns.of(ParallelTables.SETUPS.table(), "from", "to", "duration"));
        for (String from : products) {
            products.stream().filter(to -> !to.equals(from)).forEach(to -> sheet.add(from, to, 15 * between(6, 16)));
        }
        return sheet;
    }

    private static OutputTable shifts() {
        return new OutputTable(ParallelTables.SHIFTS)
                .add("Mon-Sat", "07:00", "12:00")
                .add("Mon-Sat", "13:00", "18:00");
    }

    /** Easter, and a day of maintenance on about one line in six. */
    private OutputTable downtime() {
        OutputTable sheet = new OutputTable(ParallelTables.DOWNTIME).add(day(24), day(25));
        for (int k = 0; k < lines; k++) {
            if (random.nextInt(6) == 0) {
                Moment day = day(random.nextInt(SEASON_DAYS));
                sheet.add(day, day, line(k));
            }
        }
        return sheet;
    }

    /** Sizes are skewed to small orders. One in twenty is large, and may be split; one in five matters more. */
    private OutputTable orders() {
        double minutes = LOAD * operators * MEAN_EFFICIENCY * WORKING_MINUTES_A_WEEK * SEASON_DAYS / 7;
        double meanQuantity =
                minutes / jobs / Arrays.stream(unitTimes).average().orElseThrow();
        OutputTable sheet = new OutputTable(ParallelTables.JOBS);
        for (int j = 0; j < jobs; j++) {
            boolean large = random.nextInt(20) == 0;
            double size =
                    large ? 3 + 2 * random.nextDouble() : 0.1 + 2.2 * random.nextDouble() * random.nextDouble() + 0.2;
            long quantity = Math.max(1, Math.round(size * meanQuantity));
            int due = between(8, SEASON_DAYS);
            int release = due - between(8, 35);
            sheet.add(
                    "PO-" + (10_001 + j),
                    products.get(random.nextInt(products.size())),
                    quantity,
                    null,
                    release > 0 ? day(release) : null,
                    day(due),
                    random.nextInt(5) == 0 ? Integer.valueOf(3) : null,
                    null,
                    null,
                    large ? Long.valueOf(Math.max(1, quantity / 4)) : null);
        }
        return sheet;
    }

    private static Moment day(int number) {
        return new Moment(MONDAY.plusDays(number).toString());
    }

    private int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    private static String line(int index) {
        return String.format(Locale.ROOT, "L%02d", index + 1);
    }
}

package dev.telar.parallel.model;

import static dev.telar.model.Names.quote;

import dev.telar.model.Flaw;
import dev.telar.model.Flaws;
import dev.telar.model.Names;
import dev.telar.model.TermWeights;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules that a problem's rows must keep, alone and among each other. */
final class ParallelRules {

    private final ParallelProblem problem;
    private final Flaws flaws;
    private String table = Flaw.SETTINGS;
    private int row = Flaw.NO_ROW;

    private ParallelRules(ParallelProblem problem, Flaws flaws) {
        this.problem = problem;
        this.flaws = flaws;
    }

    static void check(ParallelProblem problem, Flaws flaws) {
        TermWeights.flaws(problem.objective().weights(), Term::key).forEach(flaws::add);
        ParallelRules rules = new ParallelRules(problem, flaws);
        rules.machines();
        rules.jobs();
        rules.positions();
        rules.rates();
        rules.productTimes();
        rules.setups();
        CalendarRules.check(problem, flaws);
        RoutingRules.check(problem, flaws);
        SharingRules.check(problem, flaws);
    }

    private void machines() {
        if (problem.machines().isEmpty()) {
            flaws.add("machines", Flaw.NO_ROW, "", "there is no machine. Add a row with an id.");
        }
        Map<Object, Integer> seen = new HashMap<>();
        each("machines", problem.machines(), machine -> {
            unique(seen, machine.id(), "id", () -> quote(machine.id()));
            flaws.requirePositive(table, row, "speed", machine.speed());
            flaws.requirePositive(table, row, "efficiency", machine.efficiency());
            notNegative("unitTime", machine.unitTime());
            notWildcard("initialProduct", machine.initialProduct());
        });
    }

    private void jobs() {
        ProductPaces paces = new ProductPaces(problem);
        Set<String> timed = new LinkedHashSet<>();
        problem.products().stream()
                .filter(product -> product.unitTime() != null)
                .forEach(product -> timed.add(product.id()));
        problem.productTimes().forEach(time -> timed.add(time.product()));
        Set<String> listed = new HashSet<>();
        problem.durations().forEach(duration -> listed.add(duration.job()));
        Map<Object, Integer> seen = new HashMap<>();
        each("jobs", problem.jobs(), job -> {
            unique(seen, job.id(), "id", () -> quote(job.id()));
            notNegative("duration", job.duration());
            notNegative("quantity", job.quantity());
            notNegative("quantityDone", job.quantityDone());
            notNegative("setup", problem.timeline().units(job.setup()));
            notNegative("weight", job.weight());
            notWildcard("product", job.product());
            if (problem.routeRule().hasRoute(row)) {
                return;
            }
            splitting(job);
            if (!listed.contains(job.id())) {
                work(job, paces, timed);
            }
            if (knownMachine(job.machine()) && !problem.machines().isEmpty()) {
                eligibility(job, listed.contains(job.id()));
            }
        });
    }

    private void work(Job job, ProductPaces paces, Set<String> timed) {
        boolean untimed = paces.source(job) == ProductPaces.Source.NONE;
        if ((job.quantity() == null && paces.isPerPiece(job))
                || (untimed && job.product().equals(job.id()))) {
            flaw(
                    "duration",
                    "the job has none. Give a duration; or a quantity, and a rate or unitTime for the job, its"
                            + " product or the machines; or rows in durations.");
        } else if (untimed) {
            flaw(
                    "product",
                    quote(job.product()) + " has no unitTime or rate. Add it to products, or give the job a duration."
                            + hint(job.product(), timed));
        }
    }

    private void splitting(Job job) {
        if (job.minLot() != null) {
            flaws.requirePositive(table, row, "minLot", job.minLot());
            if (job.quantity() == null) {
                flaw("minLot", "the job has no quantity to split. Give it one, or remove minLot.");
            } else if (job.quantity().stripTrailingZeros().scale() > 0) {
                flaw("quantity", job.quantity() + " cannot be split into whole lots. Round it, or remove minLot.");
            }
        }
    }

    private void eligibility(Job job, boolean listed) {
        for (int machine = 0; machine < problem.machines().size(); machine++) {
            if (problem.durationRule().canRun(row, machine)) {
                return;
            }
        }
        String source = listed ? "durations" : limitingTables(job.product());
        if (job.machine() != null) {
            flaw(
                    "machine",
                    quote(job.machine()) + " cannot make " + quote(job.product()) + ". Add the pair to " + source
                            + ", or tie the job to another machine.");
        } else if (!listed) {
            List<String> made = Stream.concat(
                            problem.efficiencies().stream().map(Efficiency::product),
                            problem.machines().stream().flatMap(machine -> machine.products().stream()))
                    .filter(product -> !product.equals(job.product()))
                    .toList();
            flaw(
                    "product",
                    "no machine can make " + quote(job.product()) + ". Add it to " + source + "."
                            + hint(job.product(), made));
        }
    }

    /** The tables that say which machines can make the product. */
    private String limitingTables(String product) {
        List<String> tables = new ArrayList<>();
        if (!problem.efficiencies().isEmpty()) {
            tables.add("efficiencies");
        }
        if (problem.machines().stream().anyMatch(machine -> !machine.products().isEmpty())) {
            tables.add("the products of a machine");
        }
        if (problem.productTimes().stream().anyMatch(time -> time.product().equals(product))) {
            tables.add("the times by product and machine");
        }
        return tables.isEmpty() ? "the machines of the product, with a rate" : String.join(" and to ", tables);
    }

    private void positions() {
        Map<Object, Integer> taken = new HashMap<>();
        each("jobs", problem.jobs(), job -> {
            if (job.position() != null && job.machine() == null) {
                flaw("position", job.position() + " is a place on no machine. Give the job's machine too.");
            } else if (job.position() != null && job.machine() != null) {
                String place = "position " + job.position() + " on " + quote(job.machine());
                unique(taken, List.of(job.machine(), job.position()), "position", () -> place);
            }
        });
        each("jobs", problem.jobs(), job -> {
            Integer position = job.position();
            if (position != null && position < 1) {
                flaw("position", position + " is no place in a queue. Count from 1.");
            } else if (position != null
                    && position > 1
                    && job.machine() != null
                    && !taken.containsKey(List.of(job.machine(), position - 1))) {
                flaw(
                        "position",
                        "no job comes before position " + position + " on " + quote(job.machine())
                                + ". Number a machine's pinned jobs 1, 2, 3 without gaps.");
            }
        });
    }

    private void rates() {
        Map<Object, Integer> products = new HashMap<>();
        each("products", problem.products(), product -> {
            unique(products, product.id(), "id", () -> quote(product.id()));
            notNegative("unitTime", product.unitTime());
            product.machines().forEach(this::knownMachine);
        });
        Map<Object, Integer> pairs = new HashMap<>();
        each("efficiencies", problem.efficiencies(), pair -> {
            knownMachine(pair.machine());
            notNegative("efficiency", pair.efficiency());
            unique(pairs, pair.machine() + '\0' + pair.product(), "", () -> on(pair.product(), pair.machine()));
        });
        Map<Object, Integer> listed = new HashMap<>();
        each("durations", problem.durations(), pair -> {
            knownMachine(pair.machine());
            notNegative("duration", pair.duration());
            unique(listed, pair.job() + '\0' + pair.machine(), "", () -> on(pair.job(), pair.machine()));
            knownJob(problem, pair.job(), flaws, table, row, "job");
        });
    }

    private void productTimes() {
        Map<Object, Integer> pairs = new HashMap<>();
        Map<String, Boolean> perPiece = new HashMap<>();
        each("productTimes", problem.productTimes(), pair -> {
            knownMachine(pair.machine());
            notNegative("", pair.time());
            unique(pairs, pair.product() + '\0' + pair.machine(), "", () -> on(pair.product(), pair.machine()));
            if (perPiece.computeIfAbsent(pair.product(), product -> pair.perPiece()) != pair.perPiece()) {
                flaw("", quote(pair.product()) + " has times both for a piece and for a whole order. Keep one kind.");
            }
        });
    }

    private void setups() {
        Set<String> attributes = new LinkedHashSet<>();
        problem.jobs().forEach(job -> attributes.addAll(job.details().keySet()));
        problem.products()
                .forEach(product -> attributes.addAll(product.details().keySet()));
        if (problem.jobs().stream().anyMatch(job -> job.resource() != null)
                || problem.products().stream().anyMatch(product -> product.resource() != null)) {
            attributes.add(Setup.BY_RESOURCE);
        }
        BitSet repeated = RepeatedSetups.among(problem.setups());
        each("setups", problem.setups(), setup -> {
            knownMachine(setup.machine());
            if (setup.attribute() != null && !problem.jobs().isEmpty() && attributes.add(setup.attribute())) {
                List<String> others = attributes.stream()
                        .filter(name -> !name.equals(setup.attribute()))
                        .toList();
                flaw(
                        "attribute",
                        "no job or product has a " + quote(setup.attribute()) + ". Add that column to jobs or products."
                                + hint(setup.attribute(), others));
            }
            if (setup.duration() < 0) {
                notNegative("duration", problem.timeline().units(setup.duration()));
            }
            if (repeated.get(row)) {
                String from = setup.from() == null ? "an empty machine" : quote(setup.from());
                flaw("", "the setup from " + from + " to " + quote(setup.to()) + " is given twice. Keep one row.");
            }
        });
    }

    private <T> void each(String name, List<T> rows, Consumer<T> rule) {
        table = name;
        for (row = 0; row < rows.size(); row++) {
            rule.accept(rows.get(row));
        }
    }

    private boolean knownMachine(@Nullable String id) {
        return knownMachine(problem, id, message -> flaw("machine", message));
    }

    /** Whether the name is a machine's or a group's. If it is neither, the listener hears what to do. */
    static boolean knownMachineOrGroup(ParallelProblem problem, String name, Consumer<String> listener) {
        boolean known = !problem.machinesNamed(name).isEmpty();
        if (!known && !problem.machines().isEmpty()) {
            List<String> names = problem.machines().stream()
                    .flatMap(machine -> Stream.concat(Stream.ofNullable(machine.group()), Stream.of(machine.id())))
                    .distinct()
                    .toList();
            listener.accept(
                    quote(name) + " is neither a machine nor a group of machines. " + Names.suggest(name, names));
        }
        return known;
    }

    /** Whether the id is null or a job's. If it is neither, that is a flaw of the cell. */
    static boolean knownJob(
            ParallelProblem problem, @Nullable String id, Flaws flaws, String table, int row, String column) {
        if (id == null || problem.jobIndex(id) >= 0) {
            return true;
        }
        String hint = flaws.isFlood()
                ? ""
                : Names.nearest(id, problem.jobs().stream().map(Job::id).toList())
                        .map(name -> " Or did you mean " + quote(name) + "?")
                        .orElse("");
        flaws.add(table, row, column, quote(id) + " is not in jobs. Add it, or remove this row." + hint);
        return false;
    }

    /** Whether the id is null or a machine's. If it is neither, the listener hears what to do. */
    static boolean knownMachine(ParallelProblem problem, @Nullable String id, Consumer<String> listener) {
        if (id == null || problem.machineIndex(id) >= 0) {
            return true;
        }
        if (id.equals(Setup.ANY)) {
            listener.accept("\"*\" is not in machines. To mean every machine, leave machine out.");
        } else if (!problem.machines().isEmpty()) {
            List<String> ids = problem.machines().stream().map(Machine::id).toList();
            listener.accept(quote(id) + " is not in machines. " + Names.suggest(id, ids));
        }
        return false;
    }

    private void unique(Map<Object, Integer> seen, Object key, String column, Supplier<String> what) {
        if (seen.putIfAbsent(key, row) != null) {
            flaw(column, what.get() + " is given twice. Change or remove one of the rows.");
        }
    }

    private void notNegative(String column, @Nullable BigDecimal value) {
        if (value != null) {
            flaws.requireNotNegative(table, row, column, value);
        }
    }

    private void notWildcard(String column, @Nullable String product) {
        if (Setup.ANY.equals(product)) {
            flaw(column, "\"*\" stands for any product in setups. Give the product another name.");
        }
    }

    private String hint(String typed, Collection<String> valid) {
        return flaws.isFlood()
                ? ""
                : Names.nearest(typed, valid)
                        .map(name -> " Or did you mean " + quote(name) + "?")
                        .orElse("");
    }

    private static String on(String subject, String machine) {
        return quote(subject) + " on " + quote(machine);
    }

    private void flaw(String column, String message) {
        flaws.add(table, row, column, message);
    }
}

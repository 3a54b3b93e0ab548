package dev.telar.parallel.model;

import static dev.telar.model.Names.quote;

import dev.telar.model.Flaws;
import dev.telar.model.Names;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rules that resources and needs must keep. */
final class SharingRules {

    private static final String RESOURCES = "resources";
    private static final String NEEDS = "needs";

    private final ParallelProblem problem;
    private final ResourceRule rule;
    private final Flaws flaws;

    private SharingRules(ParallelProblem problem, Flaws flaws) {
        this.problem = problem;
        this.rule = problem.resourceRule();
        this.flaws = flaws;
    }

    static void check(ParallelProblem problem, Flaws flaws) {
        SharingRules rules = new SharingRules(problem, flaws);
        rules.resources();
        rules.needs();
        if (flaws.isEmpty() && rules.rule.isUsed()) {
            rules.tasks();
        }
    }

    private void resources() {
        flaws.index(RESOURCES, problem.resources().stream().map(Resource::id).toList());
        for (int row = 0; row < problem.resources().size(); row++) {
            amount(RESOURCES, row, "capacity", problem.resources().get(row).capacity());
        }
    }

    private void needs() {
        Set<Integer> steps = problem.routes().stream().map(RouteStep::step).collect(Collectors.toSet());
        for (int i = 0; i < problem.needs().size(); i++) {
            int row = i;
            Need need = problem.needs().get(row);
            ParallelRules.knownJob(problem, need.job(), flaws, NEEDS, row, "job");
            if (need.machine() != null) {
                ParallelRules.knownMachineOrGroup(
                        problem, need.machine(), message -> flaws.add(NEEDS, row, "machine", message));
            }
            knownStep(need, row, steps);
            amount(NEEDS, row, "amount", need.amount());
            int resource = rule.index(need.resource());
            if (need.amount().compareTo(ResourceRule.amount(rule.capacity(resource))) > 0) {
                flaws.add(NEEDS, row, "amount", need.amount().toPlainString() + tooMuch(resource));
            }
        }
    }

    /** A need for a step that no route has would never apply. */
    private void knownStep(Need need, int row, Set<Integer> steps) {
        int job = need.job() == null ? -1 : problem.jobIndex(need.job());
        RouteRule routes = problem.routeRule();
        if (need.step() != null
                && (job < 0
                        ? !steps.contains(need.step())
                        : !routes.hasRoute(job) || routes.stepIndex(job, need.step()) < 0)) {
            String lack = job < 0
                    ? "no route has a step "
                    : quote(problem.jobs().get(job).id()) + " has no step ";
            flaws.add(
                    NEEDS,
                    row,
                    "step",
                    lack + need.step() + ". Use its number in routes, or leave step blank for every step.");
        }
    }

    private void amount(String table, int row, String column, BigDecimal value) {
        flaws.requireNotNegative(table, row, column, value);
        if (value.compareTo(ResourceRule.MAX_AMOUNT) > 0) {
            flaws.add(
                    table,
                    row,
                    column,
                    value.toPlainString() + " is over the limit of 1,000,000,000. Use a larger unit.");
        }
    }

    /** Needs add up, and calendars combine, so some faults show only in a task on a machine. */
    private void tasks() {
        RouteRule routes = problem.routeRule();
        Set<TaskNeeds> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<Calendar> calendars = new HashSet<>();
        for (int job = 0; job < problem.jobs().size() && !flaws.isFlood(); job++) {
            for (int step = 0; step < routes.stepCount(job); step++) {
                for (int machine : routes.machines(job, step)) {
                    TaskNeeds needs = rule.needs(job, step, machine);
                    if (seen.add(needs)) {
                        sums(needs, job, machine);
                    }
                    if (problem.setupRule().longest(machine) > 0 && calendars.add(needs.setupCalendar())) {
                        hours(needs, Need.Use.SETUP, job, machine);
                    }
                    if (calendars.add(needs.runCalendar())) {
                        hours(needs, Need.Use.RUN, job, machine);
                    }
                }
            }
        }
    }

    private void sums(TaskNeeds needs, int job, int machine) {
        Stream.of(Need.Use.values())
                .flatMap(use -> needs.of(use).stream())
                .map(TaskNeeds.Amount::resource)
                .distinct()
                .forEach(resource -> {
                    long most = needs.amountOf(resource, Need.Use.MOUNTED)
                            + Math.max(
                                    needs.amountOf(resource, Need.Use.SETUP), needs.amountOf(resource, Need.Use.RUN));
                    if (most > rule.capacity(resource)) {
                        flaws.add(
                                "jobs",
                                job,
                                "",
                                "on " + machineName(machine) + " its needs add up, and "
                                        + ResourceRule.amount(most).toPlainString() + tooMuch(resource));
                    }
                });
    }

    private void hours(TaskNeeds needs, Need.Use use, int job, int machine) {
        Calendar joint = use == Need.Use.SETUP ? needs.setupCalendar() : needs.runCalendar();
        if (joint.openInFirstWeek() == 0) {
            List<String> names = Stream.concat(needs.mounted().stream(), needs.of(use).stream())
                    .filter(amount -> rule.calendar(amount.resource()).hasShifts())
                    .map(amount -> rule.ids().get(amount.resource()))
                    .toList();
            flaws.add(
                    "jobs",
                    job,
                    "",
                    "its " + use.key() + " on " + machineName(machine) + " needs " + Names.some(names)
                            + ", and their shifts and the machine's never meet. Correct the shifts, or"
                            + " limit the need to other machines.");
        }
    }

    private String tooMuch(int resource) {
        return " is more than the "
                + ResourceRule.amount(rule.capacity(resource)).toPlainString() + " that there is of "
                + quote(rule.ids().get(resource)) + ". Raise its capacity in resources, or lower the amount in needs.";
    }

    private String machineName(int machine) {
        return quote(problem.machines().get(machine).id());
    }
}

package dev.telar.parallel.model;

import java.util.ArrayList;
import java.util.List;

/** The rows of each table of a problem, as its builder gathers them. */
final class ProblemRows {

    List<Job> jobs = new ArrayList<>();
    List<Machine> machines = new ArrayList<>();
    List<Product> products = new ArrayList<>();
    List<Efficiency> efficiencies = new ArrayList<>();
    List<JobDuration> durations = new ArrayList<>();
    List<ProductTime> productTimes = new ArrayList<>();
    List<Setup> setups = new ArrayList<>();
    List<Shift> shifts = new ArrayList<>();
    List<ExtraShift> extraShifts = new ArrayList<>();
    List<Break> breaks = new ArrayList<>();
    List<Downtime> downtime = new ArrayList<>();
    List<RouteStep> routes = new ArrayList<>();
    List<Precedence> precedences = new ArrayList<>();
    List<Resource> resources = new ArrayList<>();
    List<Need> needs = new ArrayList<>();
    List<OfResource<Shift>> resourceShifts = new ArrayList<>();
    List<OfResource<ExtraShift>> resourceExtraShifts = new ArrayList<>();
    List<OfResource<Downtime>> resourceDowntime = new ArrayList<>();

    /** A copy whose lists cannot be changed. */
    ProblemRows snapshot() {
        ProblemRows copy = new ProblemRows();
        copy.jobs = List.copyOf(jobs);
        copy.machines = List.copyOf(machines);
        copy.products = List.copyOf(products);
        copy.efficiencies = List.copyOf(efficiencies);
        copy.durations = List.copyOf(durations);
        copy.productTimes = List.copyOf(productTimes);
        copy.setups = List.copyOf(setups);
        copy.shifts = List.copyOf(shifts);
        copy.extraShifts = List.copyOf(extraShifts);
        copy.breaks = List.copyOf(breaks);
        copy.downtime = List.copyOf(downtime);
        copy.routes = List.copyOf(routes);
        copy.precedences = List.copyOf(precedences);
        copy.resources = List.copyOf(resources);
        copy.needs = List.copyOf(needs);
        copy.resourceShifts = List.copyOf(resourceShifts);
        copy.resourceExtraShifts = List.copyOf(resourceExtraShifts);
        copy.resourceDowntime = List.copyOf(resourceDowntime);
        return copy;
    }
}

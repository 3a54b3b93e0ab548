package dev.telar.parallel.io;

import dev.telar.model.Timeline;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Term;
import dev.telar.table.Columns;
import dev.telar.table.OutputTable;
import dev.telar.table.Tables;
import dev.telar.table.TimeCells;
import dev.telar.table.format.JsonOutput;
import java.util.Map;
import java.util.stream.Stream;

/** The tables of a problem that was read from a benchmark layout, which has no dates, products or calendars. */
public final class LayoutTables {

    private LayoutTables() {}

    public static Map<String, Object> document(ParallelProblem problem) {
        Timeline timeline = problem.timeline();
        OutputTable machines = new OutputTable(ParallelTables.MACHINES);
        problem.machines().forEach(machine -> machines.add(machine.id()));
        OutputTable jobs = new OutputTable(Columns.of(ParallelTables.JOBS.table(), "id", "duration", "due", "weight"));
        for (Job job : problem.jobs()) {
            Object due = job.due() == null ? null : TimeCells.moment(job.due(), timeline);
            jobs.add(job.id(), job.duration(), due, job.weight());
        }
        OutputTable durations = new OutputTable(ParallelTables.DURATIONS);
        problem.durations().forEach(row -> durations.add(row.job(), row.machine(), row.duration()));
        OutputTable setups = new OutputTable(ParallelTables.SETUPS);
        problem.setups()
                .forEach(row -> setups.add(row.from(), row.to(), timeline.units(row.duration()), row.machine()));
        OutputTable routes = new OutputTable(CouplingRows.ROUTES);
        problem.routes().forEach(row -> routes.add(row.job(), row.step(), row.machine(), null, row.duration()));
        Map<String, Object> document =
                JsonOutput.problem(problem, timeline.unit(), problem.objective().weights(), Term::key);
        if (!problem.routes().isEmpty()) {
            document.put("formatVersion", Tables.NEWEST_VERSION);
        }
        if (timeline.isDated()) {
            document.put("start", TimeCells.moment(0, timeline));
            timeline.zone().ifPresent(zone -> document.put("timeZone", zone.getId()));
        }
        Stream.of(machines, jobs, durations, setups, routes)
                .filter(sheet -> !sheet.rows().isEmpty() || sheet.equals(jobs))
                .forEach(sheet -> document.put(sheet.name(), sheet));
        return document;
    }
}

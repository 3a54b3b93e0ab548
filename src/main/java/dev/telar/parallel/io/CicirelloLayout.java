package dev.telar.parallel.io;

import dev.telar.model.Timeline;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.Machine;
import dev.telar.parallel.model.Objective;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Setup;
import dev.telar.parallel.model.Term;
import dev.telar.table.Tables;
import dev.telar.table.file.TextFile;
import dev.telar.table.format.Tokens;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The weighted tardiness problems of Cicirello (2003): one machine; blocks of times, weights and due dates; then
 * {@code from to time} setups with jobs counted from 0, where -1 is the empty machine.
 */
public final class CicirelloLayout {

    private static final String MARKER = "Begin Problem Specification";
    private static final long MAX_NUMBER = 1_000_000_000_000L;

    private CicirelloLayout() {}

    /** Nothing if the file is not in this layout. */
    public static Optional<ParallelProblem> read(TextFile file, Tables settings) {
        if (!file.text().contains(MARKER)) {
            return Optional.empty();
        }
        ParallelProblem.Builder problem = ParallelTables.begin(settings, Objective.of(Term.TARDINESS));
        Timeline timeline = problem.timeline();
        Tokens tokens = new Tokens(file);
        tokens.skipPast(MARKER);
        tokens.expect("Process Times:");
        List<Job.Builder> jobs = new ArrayList<>();
        while (tokens.atNumber()) {
            jobs.add(Job.named(String.valueOf(jobs.size() + 1)).duration(amount(tokens, "a process time")));
        }
        tokens.expect("Weights:");
        jobs.forEach(job -> job.weight(amount(tokens, "a weight")));
        tokens.expect("Duedates:");
        jobs.forEach(job ->
                job.due(timeline.instant(BigDecimal.valueOf(tokens.number("a due date", -MAX_NUMBER, MAX_NUMBER)))));
        tokens.expect("Setup Times:");
        while (tokens.atNumber()) {
            long from = tokens.number("the job before a setup", -1, jobs.size() - 1);
            long to = tokens.number("the job after a setup", 0, jobs.size() - 1);
            long ticks = timeline.duration(amount(tokens, "a setup time"));
            problem.add(new Setup(null, from < 0 ? null : String.valueOf(from + 1), String.valueOf(to + 1), ticks));
        }
        tokens.expect("End Problem Specification");
        tokens.expectEnd();
        jobs.forEach(job -> problem.add(job.build()));
        return Optional.of(settings.finish(problem.add(Machine.named("1"))::build));
    }

    private static BigDecimal amount(Tokens tokens, String what) {
        return BigDecimal.valueOf(tokens.number(what, 0, MAX_NUMBER));
    }
}

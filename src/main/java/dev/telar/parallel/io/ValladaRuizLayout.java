package dev.telar.parallel.io;

import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.JobDuration;
import dev.telar.parallel.model.Machine;
import dev.telar.parallel.model.Objective;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Setup;
import dev.telar.parallel.model.Term;
import dev.telar.table.Tables;
import dev.telar.table.file.TextFile;
import dev.telar.table.format.Tokens;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/**
 * The makespan problems of Vallada and Ruiz (2011): the sizes; a row of {@code machine time} pairs for each job; then
 * {@code SSD} and, for each machine, a matrix of setups whose row is the job before. There is no first setup.
 */
public final class ValladaRuizLayout {

    private static final Pattern MARKER = Pattern.compile("^\\h*SSD\\h*$", Pattern.MULTILINE);
    private static final long MAX_TIME = 1_000_000_000L;

    private ValladaRuizLayout() {}

    /** Nothing if the file is not in this layout. */
    public static Optional<ParallelProblem> read(TextFile file, Tables settings) {
        if (!MARKER.matcher(file.text()).find()) {
            return Optional.empty();
        }
        ParallelProblem.Builder problem = ParallelTables.begin(settings, Objective.of(Term.MAKESPAN));
        Tokens tokens = new Tokens(file);
        // Neither count can pass the length of the file, which keeps a wrong one from filling the memory.
        String[] jobs = names(tokens.number("the number of jobs", 1, file.text().length()));
        String[] machines =
                names(tokens.number("the number of machines", 1, file.text().length()));
        if (tokens.lineGoesOn()) {
            // The published files go on with the number of stages, and that stage's machines on the next line.
            tokens.number("the number of stages", 1, 1);
        }
        Arrays.stream(jobs).forEach(id -> problem.add(Job.named(id).build()));
        Arrays.stream(machines).forEach(id -> problem.add(Machine.named(id)));
        durations(tokens, jobs, machines, problem);
        tokens.expect("SSD");
        for (int k = 0; k < machines.length; k++) {
            tokens.expect("M" + k);
            setups(tokens, jobs, machines[k], problem);
        }
        tokens.expectEnd();
        return Optional.of(settings.finish(problem::build));
    }

    private static void durations(Tokens tokens, String[] jobs, String[] machines, ParallelProblem.Builder problem) {
        if (!tokens.atEnd() && tokens.isAloneOnLine()) {
            tokens.number("the number of machines", machines.length, machines.length);
        }
        for (String job : jobs) {
            for (int pair = 0; pair < machines.length; pair++) {
                String machine = machines[(int) tokens.number("a machine", 0, machines.length - 1)];
                problem.add(new JobDuration(job, machine, BigDecimal.valueOf(tokens.number("a time", 0, MAX_TIME))));
            }
        }
    }

    private static void setups(Tokens tokens, String[] jobs, String machine, ParallelProblem.Builder problem) {
        long ticksPerUnit = problem.timeline().ticksPerUnit();
        for (int from = 0; from < jobs.length; from++) {
            for (int to = 0; to < jobs.length; to++) {
                long units = tokens.number("a setup time", 0, MAX_TIME);
                if (from != to) {
                    problem.add(new Setup(machine, jobs[from], jobs[to], units * ticksPerUnit));
                }
            }
        }
    }

    private static String[] names(long count) {
        return LongStream.rangeClosed(1, count).mapToObj(String::valueOf).toArray(String[]::new);
    }
}

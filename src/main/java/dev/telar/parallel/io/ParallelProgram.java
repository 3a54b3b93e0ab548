package dev.telar.parallel.io;

import static dev.telar.program.IntegerProgram.name;

import dev.telar.parallel.model.Feature;
import dev.telar.parallel.model.Features;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.Machine;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Support;
import dev.telar.parallel.model.Term;
import dev.telar.program.IntegerProgram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The integer program of Ribas, Companys and Mateo (2009), corrected: only real jobs need a predecessor, and a machine
 * may stay empty. It is extended to unequal machines, releases, pins, weights and six terms.
 */
public final class ParallelProgram {

    private static final Support SUPPORT = Support.basic("the integer program")
            .without(Feature.SHIFTS, Feature.DOWNTIME, Feature.SPLITTING)
            .onlyTerms(
                    Term.MAKESPAN, Term.MAX_LATENESS, Term.TARDINESS, Term.FLOW_TIME, Term.LATE_JOBS, Term.SETUP_TIME);

    /** In place of a job: the start or the end of a machine's queue. */
    private static final int EDGE = -1;

    private final ParallelProblem problem;
    private final IntegerProgram program = new IntegerProgram(ParallelProblem.TYPE, IntegerProgram.Sense.MINIMISE);
    private final int jobs;
    private final int[] product;
    private final double horizon;
    private final List<IntegerProgram.Variable> completions = new ArrayList<>();
    private final Map<String, IntegerProgram.Constraint> rows = new HashMap<>();
    private final Map<Integer, IntegerProgram.Variable> ranks = new HashMap<>();

    private ParallelProgram(ParallelProblem problem) {
        this.problem = problem;
        jobs = problem.jobs().size();
        product = problem.jobs().stream()
                .mapToInt(job -> problem.setupRule().family(job))
                .toArray();
        double latest = units(LongStream.concat(
                        problem.jobs().stream().mapToLong(Job::release),
                        problem.machines().stream().mapToLong(Machine::availableFrom))
                .max()
                .orElse(0));
        horizon = latest + IntStream.range(0, jobs).mapToDouble(this::longest).sum();
    }

    public static IntegerProgram of(ParallelProblem problem) {
        SUPPORT.require(Features.of(problem));
        IntegerProgram.requireRoomFor(IntStream.range(0, problem.machines().size())
                .mapToLong(machine -> IntStream.range(0, problem.jobs().size())
                        .filter(job -> problem.jobs().get(job).position() == null
                                && problem.durationRule().canRun(job, machine))
                        .count())
                .map(free -> free * free)
                .sum());
        return new ParallelProgram(problem).build();
    }

    private IntegerProgram build() {
        program.note(
                "x_i_j_k: 1 if job j follows job i on machine k, where job 0 is the start or the end of the queue.");
        program.note("c_j, t_j, u_j: the completion of job j, its tardiness, and 1 if it is late.");
        program.legend("job", problem.jobs().stream().map(Job::id).toList());
        program.legend("machine", problem.machines().stream().map(Machine::id).toList());
        IntStream.range(0, jobs).forEach(j -> completions.add(program.real(name("c", j), 0, horizon)));
        for (int k = 0; k < problem.machines().size(); k++) {
            int machine = k;
            int[] able = IntStream.range(EDGE, jobs)
                    .filter(j -> j == EDGE || problem.durationRule().canRun(j, machine))
                    .toArray();
            for (int i : able) {
                Arrays.stream(able)
                        .filter(j -> (i != j || i == EDGE) && keepsPins(i, j))
                        .forEach(j -> addArc(i, j, machine));
            }
        }
        addTerms();
        return program;
    }

    /** A job with a position follows the one before it, which is on the same machine if both can run there. */
    private boolean keepsPins(int i, int j) {
        Integer position = j == EDGE ? null : problem.jobs().get(j).position();
        return position == null
                || Objects.equals(
                        position - 1,
                        i == EDGE ? Integer.valueOf(0) : problem.jobs().get(i).position());
    }

    private void addArc(int i, int j, int k) {
        IntegerProgram.Variable x = program.binary(name("x", i, j, k));
        if (i == EDGE) {
            row(name("start", k), title -> program.equal(title, 1)).plus(1, x);
        } else {
            row(name("flow", i, k), title -> program.equal(title, 0)).plus(-1, x);
        }
        if (j == EDGE) {
            return;
        }
        row(name("flow", j, k), title -> program.equal(title, 0)).plus(1, x);
        row(name("once", j), title -> program.equal(title, 1)).plus(1, x);
        Machine machine = problem.machines().get(k);
        double setup = units(problem.setupRule()
                .ticks(k, i == EDGE ? problem.setupRule().number(machine.initialProduct()) : product[i], product[j]));
        double duration = units(problem.durationRule().ticks(j, k, null));
        double released = units(problem.jobs().get(j).release()) + (problem.setupBeforeRelease() ? 0 : setup);
        program.objective().plus(weight(Term.SETUP_TIME) * setup, x);
        row(name("earliest", j), title -> program.atLeast(title, 0).plus(1, completions.get(j)))
                .plus(-Math.max(released, units(machine.availableFrom()) + setup) - duration, x);
        if (i != EDGE) {
            row(
                            name("after", i, j),
                            title -> program.atLeast(title, -horizon)
                                    .plus(1, completions.get(j))
                                    .plus(-1, completions.get(i)))
                    .plus(-(horizon + setup + duration), x);
        }
        // Completions alone would let jobs that take no time form a loop.
        if (i != EDGE && setup + duration == 0) {
            row(
                            name("order", i, j),
                            title -> program.atLeast(title, 1.0 - jobs)
                                    .plus(1, rank(j))
                                    .plus(-1, rank(i)))
                    .plus(-jobs, x);
        }
    }

    private void addTerms() {
        IntegerProgram.Variable makespan = program.real("makespan", 0, horizon);
        double free = problem.hasDueDates() ? Double.POSITIVE_INFINITY : 0;
        IntegerProgram.Variable maxLateness = program.real("lateness", -free, free);
        program.objective().plus(weight(Term.MAKESPAN), makespan).plus(weight(Term.MAX_LATENESS), maxLateness);
        for (int j = 0; j < jobs; j++) {
            Job job = problem.jobs().get(j);
            double weight = job.weight().doubleValue();
            IntegerProgram.Variable completion = completions.get(j);
            program.objective()
                    .plus(weight * weight(Term.FLOW_TIME), completion)
                    .plus(-weight * weight(Term.FLOW_TIME) * units(job.release()), program.one());
            if (weight(Term.MAKESPAN) > 0) {
                program.atMost(name("span", j), 0).plus(1, completion).plus(-1, makespan);
            }
            if (job.due() != null) {
                addLateness(j, units(job.due()), weight, maxLateness);
            }
        }
    }

    private void addLateness(int j, double due, double weight, IntegerProgram.Variable maxLateness) {
        IntegerProgram.Variable completion = completions.get(j);
        if (weight(Term.MAX_LATENESS) > 0) {
            program.atMost(name("latest", j), due).plus(1, completion).plus(-1, maxLateness);
        }
        if (weight(Term.TARDINESS) > 0) {
            IntegerProgram.Variable tardiness = program.real(name("t", j), 0, Double.POSITIVE_INFINITY);
            program.atMost(name("tardy", j), due).plus(1, completion).plus(-1, tardiness);
            program.objective().plus(weight * weight(Term.TARDINESS), tardiness);
        }
        if (weight(Term.LATE_JOBS) > 0) {
            IntegerProgram.Variable late = program.binary(name("u", j));
            program.atMost(name("late", j), due).plus(1, completion).plus(-Math.max(0, horizon - due), late);
            program.objective().plus(weight * weight(Term.LATE_JOBS), late);
        }
    }

    private IntegerProgram.Constraint row(String title, Function<String, IntegerProgram.Constraint> maker) {
        return rows.computeIfAbsent(title, maker);
    }

    private IntegerProgram.Variable rank(int j) {
        return ranks.computeIfAbsent(j, job -> program.real(name("rank", job), 0, jobs - 1.0));
    }

    private double longest(int j) {
        return units(IntStream.range(0, problem.machines().size())
                .filter(k -> problem.durationRule().canRun(j, k))
                .mapToLong(k ->
                        problem.setupRule().longest(k) + problem.durationRule().ticks(j, k, null))
                .max()
                .orElse(0));
    }

    private double weight(Term term) {
        return problem.objective().weight(term).doubleValue();
    }

    private double units(long ticks) {
        return (double) ticks / (double) problem.timeline().ticksPerUnit();
    }
}

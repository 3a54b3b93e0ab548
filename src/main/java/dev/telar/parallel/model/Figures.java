package dev.telar.parallel.model;

import dev.telar.model.Timeline;
import dev.telar.model.Verdict;
import dev.telar.model.Violation;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Adds up a plan's objective terms and indicators, in exact decimals. */
final class Figures {

    private final ParallelProblem problem;
    private final Timeline timeline;
    /** Each term in ticks; a late job counts as one unit of time. */
    private final Map<Term, BigDecimal> terms = new EnumMap<>(Term.class);

    private BigDecimal work = BigDecimal.ZERO;

    Figures(ParallelProblem problem) {
        this.problem = problem;
        this.timeline = problem.timeline();
    }

    /** Counts one task's working ticks. */
    void count(long setup, long duration) {
        for (Term term : Term.values()) {
            if (term.aggregate() == Term.Aggregate.SUM_OVER_LOTS) {
                add(term, term.ofLot(setup, duration), BigDecimal.ONE);
            }
        }
        work = work.add(BigDecimal.valueOf(duration));
    }

    Verdict verdict(Map<String, Long> completions, List<Violation> violations) {
        BigDecimal plainFlow = BigDecimal.ZERO;
        int planned = 0;
        for (Job job : problem.jobs()) {
            Long completion = completions.get(job.id());
            if (completion != null) {
                complete(job, completion);
                plainFlow = plainFlow.add(BigDecimal.valueOf(completion - job.release()));
                planned++;
            }
        }
        Map<String, BigDecimal> metrics = new LinkedHashMap<>();
        BigDecimal objective = BigDecimal.ZERO;
        for (Term term : Term.values()) {
            metrics.put(term.key(), timeline.units(ticks(term)));
            objective = objective.add(ticks(term).multiply(problem.objective().weight(term)));
        }
        BigDecimal open = openTime(ticks(Term.MAKESPAN).longValue());
        BigDecimal idle = open.subtract(work).subtract(ticks(Term.SETUP_TIME));
        metrics.put("meanFlowTime", Timeline.ratio(plainFlow, BigDecimal.valueOf(planned * timeline.ticksPerUnit())));
        metrics.put("utilisation", Timeline.ratio(work.min(open), open));
        metrics.put("idleShare", Timeline.ratio(idle.max(BigDecimal.ZERO), open));
        return new Verdict(timeline.units(objective), metrics, violations);
    }

    private void complete(Job job, long completion) {
        for (Term term : Term.values()) {
            if (term.aggregate() != Term.Aggregate.SUM_OVER_LOTS && (job.due() != null || !term.needsDueDates())) {
                add(
                        term,
                        term.ofJob(completion, job.release(), Objects.requireNonNullElse(job.due(), 0L)),
                        term.isWeighted() ? job.weight() : BigDecimal.ONE);
            }
        }
    }

    private void add(Term term, long value, BigDecimal weight) {
        terms.merge(
                term,
                weight.multiply(BigDecimal.valueOf(value)).multiply(BigDecimal.valueOf(term.ticksPerValue(timeline))),
                term.aggregate() == Term.Aggregate.MAX_OVER_JOBS ? BigDecimal::max : BigDecimal::add);
    }

    private BigDecimal ticks(Term term) {
        return terms.getOrDefault(term, BigDecimal.ZERO);
    }

    /** The working time that all machines have up to the makespan. */
    private BigDecimal openTime(long makespan) {
        Map<List<Object>, Long> known = new HashMap<>();
        BigDecimal open = BigDecimal.ZERO;
        for (int k = 0; k < problem.machines().size(); k++) {
            Calendar calendar = problem.calendar(k);
            long from = problem.machines().get(k).availableFrom();
            long ticks = known.computeIfAbsent(List.of(calendar, from), key -> calendar.worked(from, makespan));
            open = open.add(BigDecimal.valueOf(ticks));
        }
        return open;
    }
}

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
        terms.merge(Term.SETUP_TIME, BigDecimal.valueOf(setup), BigDecimal::add);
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
        terms.merge(Term.MAKESPAN, BigDecimal.valueOf(completion), BigDecimal::max);
        addWeighted(Term.FLOW_TIME, job, completion - job.release());
        if (job.due() != null) {
            long lateness = completion - job.due();
            terms.merge(Term.MAX_LATENESS, BigDecimal.valueOf(lateness), BigDecimal::max);
            if (lateness > 0) {
                addWeighted(Term.TARDINESS, job, lateness);
                addWeighted(Term.LATE_JOBS, job, timeline.ticksPerUnit());
            }
        }
    }

    private void addWeighted(Term term, Job job, long ticks) {
        terms.merge(term, job.weight().multiply(BigDecimal.valueOf(ticks)), BigDecimal::add);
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

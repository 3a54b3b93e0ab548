package dev.telar.parallel.model;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;

/** All that a method must know to work on one problem: its rules, and the terms that can differ between its plans. */
public record Features(Set<Feature> rules, Set<Term> terms) {

    public static Features of(ParallelProblem problem) {
        return new Features(
                Arrays.stream(Feature.values())
                        .filter(rule -> rule.isIn.test(problem))
                        .collect(Collectors.toUnmodifiableSet()),
                Arrays.stream(Term.values())
                        .filter(term -> problem.objective().weight(term).signum() > 0
                                && !problem.jobs().isEmpty())
                        .filter(term -> !term.needsDueDates() || problem.hasDueDates())
                        .collect(Collectors.toUnmodifiableSet()));
    }

    public boolean has(Feature rule) {
        return rules.contains(rule);
    }

    /** Whether there is a rule beyond those of independent machines. */
    public boolean isCoupled() {
        return !Support.basic("independent machines").covers(this);
    }
}

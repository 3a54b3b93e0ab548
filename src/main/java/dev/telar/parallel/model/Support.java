package dev.telar.parallel.model;

import dev.telar.model.BadInputException;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The rules and terms that one search, bound, exact method or export knows. The method checks its problem against this
 * before it starts, so it can neither break a rule that it does not know nor prove anything without it.
 *
 * @param method what messages call the method
 */
public record Support(String method, Predicate<Feature> rules, Predicate<Term> terms) {

    /** Under these rules a machine's times depend on its own queue alone. A new rule is not added here. */
    private static final Set<Feature> BASIC_RULES = Set.of(
            Feature.SEVERAL_MACHINES,
            Feature.SETUPS,
            Feature.RELEASES,
            Feature.SHIFTS,
            Feature.DOWNTIME,
            Feature.PINS,
            Feature.SPLITTING);

    /** A method that knows the basic rules, and values its plans by {@link Term}'s own formulas. */
    public static Support basic(String method) {
        return new Support(method, BASIC_RULES::contains, term -> true);
    }

    /** A method that also knows the rules under which a task waits for other machines, or may not follow another. */
    public static Support coupled(String method) {
        return basic(method)
                .with(Feature.ROUTES, Feature.PRECEDENCES, Feature.RESOURCES, Feature.FORBIDDEN_CHANGEOVERS);
    }

    public Support with(Feature... more) {
        return new Support(method, rules.or(Set.of(more)::contains), terms);
    }

    public Support without(Feature... fewer) {
        return new Support(method, rules.and(Predicate.not(Set.of(fewer)::contains)), terms);
    }

    /** For a method that has formulas of its own for the terms. */
    public Support onlyTerms(Term... known) {
        return onlyTerms(Set.of(known)::contains);
    }

    public Support onlyTerms(Predicate<Term> known) {
        return new Support(method, rules, known);
    }

    public boolean covers(Features problem) {
        return unknown(problem).isEmpty();
    }

    /** The names of the problem's rules and terms that the method does not know. */
    public List<String> unknown(Features problem) {
        return Stream.concat(
                        problem.rules().stream().filter(rules.negate()).sorted().map(rule -> rule.label),
                        problem.terms().stream().filter(terms.negate()).sorted().map(term -> "the term " + term.key()))
                .toList();
    }

    /** Refuses a problem that the method does not cover. */
    public void require(Features problem) {
        if (!covers(problem)) {
            throw new BadInputException(method + " cannot express " + String.join(", ", unknown(problem))
                    + ". Remove that from a copy of the problem, or choose another config or format.");
        }
    }
}

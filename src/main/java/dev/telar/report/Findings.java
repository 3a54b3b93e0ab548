package dev.telar.report;

import dev.telar.model.Change;
import dev.telar.model.Result;
import dev.telar.model.Verdict;
import java.util.stream.Collectors;

/** What the checker found in a plan, for a terminal. */
public final class Findings {

    private Findings() {}

    /** Lists every broken rule. */
    public static String of(Verdict verdict) {
        if (verdict.valid()) {
            return "The plan breaks no rule.\n";
        }
        return verdict.violations().stream()
                .map(violation -> "  [" + violation.rule() + "] " + violation.message() + "\n")
                .collect(Collectors.joining(
                        "",
                        "The plan breaks " + Words.count(verdict.violations().size(), "rule") + ":\n",
                        ""));
    }

    /** For a search that ended on a plan which breaks a rule: whether it is proved that every plan does. */
    public static String noValidPlan(Result result) {
        return result.infeasible()
                ? "It is proved that no plan keeps every rule."
                : "The search found no plan that keeps every rule, and has not proved that there is none.";
    }

    /** The same, with what to try and the broken rules. */
    public static String ofFailedSearch(Result result) {
        String advice = result.infeasible()
                ? " Allow a changeover below, or add a job or a machine that avoids it.\n"
                : " Try a longer --time, or allow a changeover below.\n";
        String frozen = result.changes().getOrDefault(Change.FROZEN, 0) > 0
                ? " That is with the frozen jobs where they are."
                : "";
        return noValidPlan(result) + frozen + advice + of(result.verdict());
    }
}

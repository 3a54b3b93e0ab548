package dev.telar.model;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What the checker found in a plan.
 *
 * @param objective the weighted sum of the objective's terms, in the problem's time unit
 * @param metrics every term of the problem type and its other indicators, by name
 * @param violations every broken rule
 */
public record Verdict(BigDecimal objective, Map<String, BigDecimal> metrics, List<Violation> violations) {

    public Verdict {
        metrics = Collections.unmodifiableMap(new LinkedHashMap<>(metrics));
        violations = List.copyOf(violations);
    }

    /** One of the {@link #metrics}, which must be there. */
    public BigDecimal metric(String name) {
        return Objects.requireNonNull(
                metrics.get(name), () -> "There is no metric " + name + ". " + Names.suggest(name, metrics.keySet()));
    }

    public boolean valid() {
        return violations.isEmpty();
    }
}

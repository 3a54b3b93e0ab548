package dev.telar.parallel.model;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The values of jobs and products that setups may go by, such as a colour or a width. */
final class Attributes {

    private static final Pattern DECIMAL = Pattern.compile("\\d{1,15}\\.\\d{0,15}0");

    private final Map<String, Map<String, String>> ofProducts = new HashMap<>();

    Attributes(ParallelProblem problem) {
        problem.products().forEach(product -> ofProducts.put(product.id(), product.details()));
    }

    /** Values that differ only in case, or in zeros after a decimal point, are one value. */
    static String spelling(String value) {
        return DECIMAL.matcher(value).matches()
                ? new BigDecimal(value).stripTrailingZeros().toPlainString()
                : value.toLowerCase(Locale.ROOT);
    }

    /** The job's own value, or else its product's. */
    Optional<String> of(Job job, String attribute) {
        return Optional.ofNullable(job.details().get(attribute))
                .map(Attributes::spelling)
                .or(() -> of(job.product(), attribute));
    }

    Optional<String> of(String product, String attribute) {
        return Optional.ofNullable(ofProducts.getOrDefault(product, Map.of()).get(attribute))
                .map(Attributes::spelling);
    }
}

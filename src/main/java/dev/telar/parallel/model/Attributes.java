package dev.telar.parallel.model;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The values of jobs and products that setups may go by, such as a colour, a width or the mold. */
final class Attributes {

    private static final Pattern DECIMAL = Pattern.compile("\\d{1,15}\\.\\d{0,15}0");

    private final Map<String, Product> products = new HashMap<>();

    Attributes(ParallelProblem problem) {
        problem.products().forEach(product -> products.put(product.id(), product));
    }

    /** Values that differ only in case, or in zeros after a decimal point, are one value. */
    static String spelling(String value) {
        return DECIMAL.matcher(value).matches()
                ? new BigDecimal(value).stripTrailingZeros().toPlainString()
                : value.toLowerCase(Locale.ROOT);
    }

    /** The job's own value, or else its product's. */
    Optional<String> of(Job job, String attribute) {
        return value(job.details(), job.resource(), attribute).or(() -> of(job.product(), attribute));
    }

    Optional<String> of(String product, String attribute) {
        return Optional.ofNullable(products.get(product))
                .flatMap(row -> value(row.details(), row.resource(), attribute));
    }

    private static Optional<String> value(Map<String, String> details, @Nullable String resource, String attribute) {
        return Optional.ofNullable(
                        details.getOrDefault(attribute, attribute.equals(Setup.BY_RESOURCE) ? resource : null))
                .map(Attributes::spelling);
    }
}

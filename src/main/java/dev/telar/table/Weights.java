package dev.telar.table;

import dev.telar.model.TermWeights;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads an objective: an object of weights by term, or text such as {@code tardiness=0.1,flowTime=0.9}. */
public final class Weights {

    private Weights() {}

    /** Parses a weight. One that its four decimals would turn into 0 is refused. */
    public static BigDecimal parse(String text) {
        BigDecimal weight = Row.parseNumber(text);
        if (weight.signum() != 0 && TermWeights.rounded(weight).signum() == 0) {
            throw new Unreadable("would count as 0, since weights keep four decimals. Use 0, or 0.0001 at least.");
        }
        return weight;
    }

    /** The weight of each term that the setting names, where a bare term has weight 1; null if it is not given. */
    public static <T> @Nullable Map<T, BigDecimal> read(
            Row settings, String key, List<T> terms, Function<T, String> name) {
        Cell cell = settings.cell(key);
        if (cell == null) {
            return null;
        }
        Map<T, BigDecimal> weights = new LinkedHashMap<>();
        BiConsumer<String, String> add = (termText, weightText) -> {
            T term = settings.parsed(key, termText.strip(), text -> Row.parseChoice(text, terms, name));
            BigDecimal weight = settings.parsed(key, weightText.strip(), Weights::parse);
            if (term != null && weight != null && weights.put(term, weight) != null) {
                settings.fault(key, name.apply(term) + " is given twice. Keep one weight.");
            }
        };
        if (cell instanceof Cell.Entries object) {
            object.entries()
                    .forEach((term, weight) -> add.accept(term, weight instanceof Cell.Scalar s ? s.text() : "[...]"));
        } else if (cell instanceof Cell.Scalar scalar) {
            split(scalar.text()).forEach(term -> add.accept(term.getKey(), term.getValue()));
        } else {
            settings.fault(key, "a list cannot go here. Write it as {\"" + name.apply(terms.get(0)) + "\": 1}.");
        }
        return weights;
    }

    /** The terms and weights of text such as {@code tardiness, setupTime=0.5}. */
    static List<Map.Entry<String, String>> split(String text) {
        return Arrays.stream(text.split(",", -1))
                .map(part -> part.split("=", 2))
                .map(sides -> Map.entry(sides[0].strip(), sides.length == 1 ? "1" : sides[1].strip()))
                .toList();
    }
}

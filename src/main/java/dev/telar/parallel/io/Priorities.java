package dev.telar.parallel.io;

import dev.telar.model.Names;
import dev.telar.model.Reading;
import dev.telar.sheet.text.Conventions;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Faults;
import dev.telar.table.Flags;
import dev.telar.table.Row;
import dev.telar.table.Tables;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Turns the orders' priorities into weights. Words weigh 4, 2, 1 and 0.5, from urgent to low. Of n different ranks,
 * which are numbers or letters, the most urgent weighs n and the least 1. An order without a priority weighs 1.
 */
final class Priorities {

    private static final String SETTING = "priorityOrder";
    private static final List<String> ORDERS = List.of("lowFirst", "highFirst");
    private static final List<String> WORDS = List.of("low", "normal", "high", "urgent");
    private static final Pattern RANK =
            Pattern.compile("(?i)(?:p(?:rio)?\\h*)?(\\d{1,9}(?:[.,]\\d{1,9})?)(?:\\h*[-=:(].*)?");

    /** As in "Priority (1 = low)". */
    private static final Pattern LEGEND = Pattern.compile("(\\d+)\\h*(?:=|:|is)\\h*(\\p{L}+)");

    private final Tables tables;
    private final Faults faults;
    private final Map<String, BigDecimal> weights = new HashMap<>();

    Priorities(List<Row> rows, Tables tables) {
        this.tables = tables;
        faults = tables.faults();
        String told = tables.settings().choice(SETTING, ORDERS, Function.identity());
        Map<String, Row> given = new LinkedHashMap<>();
        rows.stream()
                .filter(row -> !row.has("weight") && !Vocabulary.isNothing(row.name("priority")))
                .forEach(row -> given.putIfAbsent(row.name("priority"), row));
        String header = faults.log().header("jobs", "priority").orElse("");
        boolean ticked = word(header).isPresent()
                || given.keySet().stream().noneMatch(text -> rank(text).isPresent());
        for (String text : given.keySet()) {
            (ticked && Vocabulary.isYesOrNo(text)
                            ? Optional.of(Vocabulary.means(text, "true") ? "urgent" : "normal")
                            : word(text))
                    .ifPresent(word -> weights.put(
                            text, BigDecimal.valueOf(1L << WORDS.indexOf(word)).divide(BigDecimal.valueOf(2))));
        }
        if (!weights.isEmpty()) {
            Conventions.log(faults, Reading.Basis.STATED, "urgent orders weigh 4, high 2, normal 1 and low 0.5");
        }
        List<String> ranked = given.keySet().stream()
                .filter(text -> !weights.containsKey(text) && rank(text).isPresent())
                .toList();
        rank(ranked, told, header);
        List<String> unknown = given.keySet().stream()
                .filter(text -> !weights.containsKey(text))
                .toList();
        if (!unknown.isEmpty()) {
            faults.warn(Objects.requireNonNull(given.get(unknown.get(0))).place() + ": the priority "
                    + Names.some(unknown)
                    + " was taken as normal, since Telar does not know it."
                    + " Write urgent, high, normal or low, or a rank such as 1.");
        }
    }

    BigDecimal weight(Row row) {
        return weights.getOrDefault(row.name("priority"), BigDecimal.ONE);
    }

    private void rank(List<String> texts, @Nullable String told, String header) {
        List<BigDecimal> ranks = List.copyOf(
                texts.stream().map(text -> rank(text).orElseThrow()).collect(Collectors.toCollection(TreeSet::new)));
        Optional<String> stated = Optional.ofNullable(told).or(() -> legend(header));
        boolean lowFirst = stated.orElse(ORDERS.get(0)).equals(ORDERS.get(0));
        for (String text : texts) {
            int place = Collections.binarySearch(ranks, rank(text).orElseThrow());
            weights.put(text, BigDecimal.valueOf(lowFirst ? ranks.size() - place : place + 1));
        }
        if (ranks.size() > 1) {
            String first = texts.stream()
                    .max(Comparator.comparing(text -> weights.getOrDefault(text, BigDecimal.ONE)))
                    .orElseThrow();
            String meaning = "priority " + first + " is the most urgent";
            Conventions.bySetting(faults, SETTING, ORDERS.get(lowFirst ? 0 : 1), stated.isPresent(), meaning);
            if (stated.isEmpty() && ranks.get(0).signum() == 0) {
                faults.warn(tables.place()
                        + ": priority 0 was taken as the most urgent,"
                        + " though it often means none. If it is, add "
                        + Flags.set(SETTING, ORDERS.get(0)) + "; if higher numbers come first, "
                        + Flags.set(SETTING, ORDERS.get(1)) + ".");
            }
        }
    }

    /** The order of ranks that a legend in the header states, as "1 = low" does. */
    private static Optional<String> legend(String header) {
        return LEGEND.matcher(header)
                .results()
                .flatMap(pair -> word(pair.group(2))
                        .filter(word -> !word.equals("normal"))
                        .map(word -> ORDERS.get(pair.group(1).matches("[01]") == word.equals("low") ? 1 : 0))
                        .stream())
                .findFirst();
    }

    /** The word of a text such as "High" or "1 - High". */
    private static Optional<String> word(String text) {
        String bare = text.replaceFirst("^\\d+\\h*[-=:.(]?", "");
        return WORDS.stream()
                .filter(word -> Vocabulary.isIn("priority", word, bare))
                .findFirst();
    }

    private static Optional<BigDecimal> rank(String text) {
        Matcher number = RANK.matcher(text);
        return number.matches()
                ? Optional.of(new BigDecimal(number.group(1).replace(',', '.')))
                : Optional.of(text)
                        .filter(letter -> letter.matches("[A-Fa-f]"))
                        .map(letter -> BigDecimal.valueOf(Character.digit(letter.charAt(0), 16) - 9));
    }
}

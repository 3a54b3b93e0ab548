package dev.telar.sheet.layout;

import dev.telar.sheet.text.Heading;
import dev.telar.sheet.text.NameList;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Columns;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Guesses a column that the sheet needs but no header names, if exactly one free header looks like it. Every guess
 * causes a warning.
 */
record ColumnGuesses(Header header, List<Integer> free) {

    /** The guesses for a header that has its strong and weak names. */
    List<Header.Found> all() {
        Columns columns = header.columns;
        List<Header.Found> guesses = new ArrayList<>();
        if (columns.table().equals("jobs") && header.has("id") && !header.has("duration")) {
            boolean paced = header.has("rate") || header.has("unitTime") || header.context.hasTimesSheet();
            boolean counted = header.has("quantity") || header.has("quantityLeft");
            if (!paced) {
                only("duration", index -> hint(index) == Hint.DURATION).ifPresent(guesses::add);
            } else if (!counted && !header.context.hasTimesSheet()) {
                only("quantity", this::countsSomething).ifPresent(guesses::add);
            }
        } else if (columns.table().equals("setups")) {
            guesses.addAll(ends());
            only("duration", index -> hint(index) == Hint.DURATION || hint(index) == Hint.SETUP)
                    .ifPresent(guesses::add);
        } else if (columns.has("products")) {
            Predicate<String> isProduct = header.context.known()::isProduct;
            Predicate<String> listsProducts = text ->
                    NameList.split(text, isProduct).stream().filter(isProduct).count() > 1;
            only("products", index -> header.contents(index).any(listsProducts)).ifPresent(guesses::add);
        }
        return guesses;
    }

    /** Two columns of products, or of an attribute's values, are from and to in that order. */
    private List<Header.Found> ends() {
        KnownNames known = header.context.known();
        List<Integer> named = free.stream()
                .filter(index -> !known.isId(header.text(index))
                        && !known.isAttributeValue(header.text(index))
                        && !header.contents(index).areNumbers())
                .filter(index ->
                        header.contents(index).mostly(text -> known.isProduct(text) || known.isAttributeValue(text)))
                .toList();
        List<String> open = Stream.of("from", "to").filter(header::lacks).toList();
        return named.size() == open.size() && (open.contains("to") || !header.has("to") || header.isWeak("to"))
                ? IntStream.range(0, open.size())
                        .mapToObj(i -> found(open.get(i), named.get(i)))
                        .toList()
                : List.of();
    }

    private boolean countsSomething(int index) {
        return hint(index) == Hint.QUANTITY
                || (hint(index) == null
                        && header.contents(index).areNumbers()
                        && Vocabulary.words(header.text(index)).stream()
                                .anyMatch(word -> Vocabulary.count(word).isPresent()));
    }

    private Optional<Header.Found> only(String column, IntPredicate looksLike) {
        List<Header.Found> fitting = free.stream()
                .filter(index -> header.lacks(column) && looksLike.test(index))
                .map(index -> found(column, index))
                .filter(found -> WeakNames.suitsUnit(header.columns, column, found.heading()))
                .filter(header::fits)
                .filter(found -> !column.equals("duration") || !found.heading().hasUnknownNote())
                .toList();
        return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
    }

    private @Nullable Hint hint(int index) {
        return Hint.of(header.heading(index).withAnyUnit(), header.contents(index), header.context)
                .orElse(null);
    }

    private Header.Found found(String column, int index) {
        Heading heading = header.heading(index);
        Heading measured = column.equals("duration") ? heading.withAnyUnit() : heading;
        return new Header.Found(column, index, measured, Vocabulary.Match.GUESSED);
    }
}

package dev.telar.sheet.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The text that a number format puts around and between digits, as in "OP-"0000, 000-00 or 0.0" h".
 *
 * @param width the least number of digits, as in the format 000
 * @param inner text between the digits of a whole number, by how many digits follow it
 */
record DigitMask(String prefix, String suffix, int width, NavigableMap<Integer, String> inner) {

    private static final Pattern TOKEN = Pattern.compile(
            "(?i)\"(?<quoted>[^\"]*)\"|\\\\(?<escaped>.)|(?<digit>[0#?]|general|estándar)|[_*].|\\[[^\\]]*\\]"
                    + "|e[-+]|[.,%@;]|(?<plain>.)");

    /** Parses the first section of a format code, which is the one for positive numbers. */
    static DigitMask of(String code) {
        List<String> texts = new ArrayList<>(List.of(""));
        StringBuilder digits = new StringBuilder();
        Matcher token = TOKEN.matcher(code);
        while (token.find() && !token.group().equals(";")) {
            Optional<String> text = Stream.of("quoted", "escaped", "plain")
                    .map(token::group)
                    .filter(Objects::nonNull)
                    .findFirst();
            if (text.isPresent()) {
                texts.set(texts.size() - 1, texts.get(texts.size() - 1) + text.get());
            } else if (token.group().matches("(?i)[0#?.]|e[-+]")) {
                digits.append(token.group());
            }
            if (token.group("digit") != null) {
                texts.add("");
            }
        }
        int places = texts.size() - 1;
        boolean whole = digits.toString().matches("#*0*");
        NavigableMap<Integer, String> inner = new TreeMap<>();
        for (int i = 1; whole && i < places; i++) {
            inner.put(places - i, texts.get(i));
        }
        return new DigitMask(
                places == 0 ? "" : texts.get(0),
                places == 0 ? "" : texts.get(places),
                whole ? digits.toString().replace("#", "").length() : 0,
                inner);
    }

    Grid.Value show(String number) {
        StringBuilder shown = new StringBuilder(number);
        if (number.matches("\\d+")) {
            shown.insert(0, "0".repeat(Math.max(0, width - number.length())));
            int length = shown.length();
            inner.headMap(length).forEach((following, text) -> shown.insert(length - following, text));
        }
        return Grid.Value.ofNumber((prefix + shown + suffix).strip(), number, suffix.strip());
    }
}

package dev.telar.cli;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Seeded damage to a text, of the kinds that editors, exports and slips do. */
final class Mutator {

    private static final Pattern TOKEN = Pattern.compile("[\\w.:-]+");
    private static final List<String> VALUES = List.of(
            "",
            "0",
            "-1",
            "1",
            "0.00001",
            "1e-30",
            "1e9",
            "99999999999999",
            "2147483648",
            "1e400",
            "NaN",
            "null",
            "true",
            "[]",
            "{}",
            "*",
            "=1+1",
            "#N/A",
            "é\u0000",
            "9999-12-31",
            "0001-01-01",
            "2027-02-30",
            "24:00",
            "1,5",
            "50%",
            "a" + " ".repeat(50_000) + "b",
            "a-".repeat(20_000),
            "9".repeat(20_000),
            "(".repeat(20_000));

    private final RandomGenerator random;

    Mutator(long seed) {
        random = new SplittableRandom(seed);
    }

    <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    String mutate(String text) {
        String changed = once(text);
        return random.nextInt(4) == 0 ? mutate(changed) : changed;
    }

    private String once(String text) {
        List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
        if (tokens.isEmpty()) {
            return pick(VALUES);
        }
        List<MatchResult> numbers = tokens.stream()
                .filter(token -> Character.isDigit(token.group().charAt(0)))
                .toList();
        MatchResult token = pick(numbers.isEmpty() || random.nextInt(3) == 0 ? tokens : numbers);
        String before = text.substring(0, token.start());
        String after = text.substring(token.end());
        int lineStart = before.lastIndexOf('\n') + 1;
        int lineEnd = token.end() + after.indexOf('\n') + 1;
        return switch (random.nextInt(12)) {
            case 0 -> before;
            case 1 -> text.substring(0, lineStart) + text.substring(lineEnd);
            case 2 -> text.substring(0, lineEnd) + text.substring(lineStart);
            case 3 -> before + (char) random.nextInt(128) + text.substring(token.start());
            case 4, 5 -> before + pick(tokens).group() + after;
            default -> before + pick(VALUES) + after;
        };
    }
}

package dev.telar.table.format;

import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import dev.telar.table.Place;
import dev.telar.table.file.TextFile;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines of a benchmark file that holds rows of numbers with text between them. Blank lines are passed over. */
public final class NumberLines {

    private static final Pattern SPACE = Pattern.compile("[\\s\\h]+");
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,15}(\\.\\d{1,15})?");
    private static final Pattern SIZE = Pattern.compile("0*[1-9]\\d{0,6}");

    /** A line that is not blank. It is split only when it is read, since several layouts look at the same file. */
    public static final class Line {

        private final int number;
        private final String text;
        private @Nullable List<String> words;

        private Line(int number, String text) {
            this.number = number;
            this.text = text;
        }

        public List<String> words() {
            if (words == null) {
                words = SPACE.splitAsStream(text)
                        .filter(word -> !word.isEmpty())
                        .toList();
            }
            return words;
        }

        /** A row with a mistyped time is still a row, and must not be passed over as text. */
        private boolean isMostlyNumbers() {
            return 2 * words().stream().filter(NUMBER.asMatchPredicate()).count() > words().size();
        }
    }

    private final TextFile file;
    private final List<Line> lines = new ArrayList<>();
    private int next;

    public NumberLines(TextFile file) {
        this.file = file;
        List<String> texts = file.text().lines().toList();
        for (int i = 0; i < texts.size(); i++) {
            if (!texts.get(i).isEmpty() && !SPACE.matcher(texts.get(i)).matches()) {
                lines.add(new Line(i + 1, texts.get(i)));
            }
        }
    }

    /** Moves to the next row of numbers, and says whether there is one. */
    public boolean skipText() {
        while (next < lines.size() && !lines.get(next).isMostlyNumbers()) {
            next++;
        }
        return next < lines.size();
    }

    /** Passes over the lines that have no digit, and says whether one of them starts with this lower-case caption. */
    public boolean skipCaptions(String caption) {
        boolean found = false;
        for (; next < lines.size() && lines.get(next).text.chars().noneMatch(Character::isDigit); next++) {
            found |= String.join(" ", lines.get(next).words())
                    .toLowerCase(Locale.ROOT)
                    .startsWith(caption);
        }
        return found;
    }

    /**
     * Takes the numbers of jobs and machines, from one line or two, and any words after them. Returns an empty list if
     * the first two are no sizes.
     */
    public List<String> sizes() {
        List<String> words = new ArrayList<>(take("the sizes").words());
        if (words.size() == 1 && next < lines.size()) {
            words.addAll(lines.get(next++).words());
        }
        return words.size() > 1 && words.stream().limit(2).allMatch(SIZE.asMatchPredicate()) ? words : List.of();
    }

    /** The next lines, as far as the file has so many. None is taken. */
    public List<Line> ahead(int count) {
        return lines.subList(next, Math.min(lines.size(), next + count));
    }

    /** The next line, which must be there; {@code wanted} names it in a refusal. */
    public Line peek(String wanted) {
        if (next == lines.size()) {
            throw refusal(lines.get(next - 1), "the file ends before " + wanted + ". Check that it is complete.");
        }
        return lines.get(next);
    }

    public Line take(String wanted) {
        Line line = peek(wanted);
        next++;
        return line;
    }

    /** The numbers of a line, of which there must be so many, and none negative. */
    public List<BigDecimal> numbers(Line line, int length) {
        for (String word : line.words()) {
            if (word.startsWith("-") || !NUMBER.matcher(word).matches()) {
                throw refusal(
                        line,
                        Names.quote(word) + " is not a time. Use a number such as 0, 12 or 4.5, and check that no row"
                                + " is missing.");
            }
        }
        if (line.words().size() != length) {
            throw refusal(
                    line,
                    "the row has " + line.words().size() + " numbers, and needs " + length
                            + ". Check it and the sizes above.");
        }
        return line.words().stream().map(BigDecimal::new).toList();
    }

    public BadInputException refusal(Line line, String message) {
        return new BadInputException(new Place(file.name(), line.number) + ": " + message);
    }
}

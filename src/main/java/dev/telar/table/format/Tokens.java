package dev.telar.table.format;

import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import dev.telar.table.Place;
import dev.telar.table.file.TextFile;

/** The words of a plain-text benchmark file, one after another, each with its line. */
public final class Tokens {

    private final TextFile file;
    private final String text;
    private int at;
    private int line = 1;

    public Tokens(TextFile file) {
        this.file = file;
        this.text = file.text();
    }

    public boolean atEnd() {
        skipSpace();
        return at == text.length();
    }

    public boolean atNumber() {
        return !atEnd() && (isDigit(at) || (text.charAt(at) == '-' && isDigit(at + 1)));
    }

    /** Whether another word follows on the current line. */
    public boolean lineGoesOn() {
        int next = at;
        while (next < text.length() && text.charAt(next) != '\n' && isSpace(next)) {
            next++;
        }
        return next < text.length() && text.charAt(next) != '\n';
    }

    /** Whether the next word is the last of its line. */
    public boolean isAloneOnLine() {
        skipSpace();
        int start = at;
        skipWord();
        boolean alone = !lineGoesOn();
        at = start;
        return alone;
    }

    /** The next word, which must be a whole number in this range; {@code what} names it in a refusal. */
    public long number(String what, long min, long max) {
        if (atEnd()) {
            throw refusal("the file ends where " + what + " should be. Check that it is complete.");
        }
        int start = at;
        skipWord();
        try {
            long value = Long.parseLong(text, start, at, 10);
            if (value >= min && value <= max) {
                return value;
            }
            throw refusal(what + " is " + value + ". Use a number from " + min + " to " + max + ".");
        } catch (NumberFormatException e) {
            throw refusal("found " + Names.quote(text.substring(start, at)) + " where " + what
                    + " should be. Check for a missing or mistyped whole number.");
        }
    }

    /** Passes over these words, which must come next. */
    public void expect(String words) {
        for (String word : words.split(" ", -1)) {
            skipSpace();
            int start = at;
            skipWord();
            String found = text.substring(start, at);
            if (!found.equals(word)) {
                throw refusal("found " + (found.isEmpty() ? "the end of the file" : Names.quote(found)) + " where "
                        + Names.quote(words) + " should be. Check the count of numbers before it.");
            }
        }
    }

    /** Passes over everything up to this text, which the file must hold, and the text too. */
    public void skipPast(String marker) {
        int end = text.indexOf(marker, at) + marker.length();
        line += (int) text.substring(at, end).chars().filter(c -> c == '\n').count();
        at = end;
    }

    public void expectEnd() {
        if (!atEnd()) {
            throw refusal("the problem is complete, but the file goes on. Check its stated size.");
        }
    }

    /** A refusal at the current line. */
    public BadInputException refusal(String message) {
        return new BadInputException(new Place(file.name(), line) + ": " + message);
    }

    private void skipSpace() {
        for (; at < text.length() && isSpace(at); at++) {
            if (text.charAt(at) == '\n') {
                line++;
            }
        }
    }

    private void skipWord() {
        while (at < text.length() && !isSpace(at)) {
            at++;
        }
    }

    /** Control characters and the no-break space count as white space too. */
    private boolean isSpace(int index) {
        return text.charAt(index) <= ' ' || text.charAt(index) == '\u00A0';
    }

    private boolean isDigit(int index) {
        return index < text.length() && Character.isDigit(text.charAt(index));
    }
}

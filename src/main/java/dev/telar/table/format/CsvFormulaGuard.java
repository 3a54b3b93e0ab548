package dev.telar.table.format;

import java.util.regex.Pattern;

/** Keeps users' text from running as a formula when a spreadsheet opens our CSV, and reads such text back. */
public final class CsvFormulaGuard {

    /**
     * Matches text that could start a formula, also after apostrophes. Such text always gains one apostrophe when
     * written, so reading can always remove exactly one.
     */
    private static final Pattern RISKY = Pattern.compile("'*[=+\\-@\t\r]");

    private CsvFormulaGuard() {}

    static String guard(String text) {
        return RISKY.matcher(text).lookingAt() ? "'" + text : text;
    }

    public static String unguard(String text) {
        return text.startsWith("'") && RISKY.matcher(text).lookingAt() ? text.substring(1) : text;
    }
}

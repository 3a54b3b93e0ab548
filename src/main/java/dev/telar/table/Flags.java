package dev.telar.table;

import dev.telar.model.Names;
import java.util.regex.Pattern;

/** Spells the flags that messages suggest, so that they can be pasted into a shell as they are. */
public final class Flags {

    /** The key of {@code --map} that names headers and sheets which are meant to go unused. */
    public static final String UNUSED = "unused";

    /** Any other value is quoted, so that the full stop or comma after it is not taken for its end. */
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\d_.,:+/=-]*[\\p{L}\\d]");

    private static final Pattern LIVE_IN_DOUBLE_QUOTES = Pattern.compile("[$`\"\\\\!]");

    private Flags() {}

    public static String map(String key, String value) {
        return "--map " + key + "=" + quoted(value);
    }

    public static String set(String key, String value) {
        return "--set " + key + "=" + quoted(value);
    }

    private static String quoted(String value) {
        String text = Names.printable(value);
        if (PLAIN.matcher(text).matches()) {
            return text;
        }
        return LIVE_IN_DOUBLE_QUOTES.matcher(text).find() ? "'" + text.replace("'", "'\\''") + "'" : '"' + text + '"';
    }
}

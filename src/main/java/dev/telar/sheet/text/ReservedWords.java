package dev.telar.sheet.text;

import java.util.List;
import java.util.regex.Pattern;

/** Text that a sheet's reader takes for something other than an id, unless an apostrophe comes first. */
public final class ReservedWords {

    private static final String ERRORS = "#[\u00A1\u00BF]?(?:N/[AD]|REF!|DIV/0!|VAL(?:UE|OR)!|N(?:AME|OMBRE)\\?|NUM!"
            + "|NUL[LO]!|SPILL!|CALC!|FORMULA!|#{2,})";
    private static final String SUMS = "(?is:(?:grand? |sub[- ]?)?(?:total(?:e?s)?|suma?)(?!\\p{L}).*)";
    private static final String MEANS = "(?is:(?:promedio|average)(?!\\p{L}).*)";
    private static final Pattern ERROR = Pattern.compile(ERRORS);
    private static final Pattern SUM = Pattern.compile(SUMS);
    private static final Pattern MEAN = Pattern.compile(MEANS);
    private static final Pattern ANY = Pattern.compile("'*(?:" + ERRORS + "|" + SUMS + "|" + MEANS + ")");

    private ReservedWords() {}

    public static boolean isError(String text) {
        return ERROR.matcher(text).matches();
    }

    public static boolean isSum(String text) {
        return SUM.matcher(text).matches() || hasTotalAtAnEnd(text);
    }

    public static boolean isMean(String text) {
        return MEAN.matcher(text).matches();
    }

    public static String guard(String text) {
        return isReserved(text) ? "'" + text : text;
    }

    /** Adds the apostrophe only if a reader would otherwise refuse or change the text. */
    public static String guardIfNeeded(String text) {
        return ERROR.matcher(text).matches() || isGuarded(text) ? "'" + text : text;
    }

    public static boolean isGuarded(String text) {
        return text.startsWith("'") && isReserved(text);
    }

    private static boolean isReserved(String text) {
        return ANY.matcher(text).matches() || hasTotalAtAnEnd(text);
    }

    /** As in "North Total" and "Summe Linie 1". */
    private static boolean hasTotalAtAnEnd(String text) {
        List<String> words = text.length() > Vocabulary.MAX_PHRASE ? List.of() : Vocabulary.words(text);
        return !words.isEmpty()
                && (Vocabulary.means(words.get(0), "total") || Vocabulary.means(words.get(words.size() - 1), "total"));
    }
}

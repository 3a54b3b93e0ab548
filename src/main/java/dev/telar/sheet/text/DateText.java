package dev.telar.sheet.text;

import dev.telar.table.Times;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Dates, times of day and weekdays as people type them in English and Spanish, turned into the spelling of JSON. */
public final class DateText {

    /** Each month's names, of which any first three letters or more will do. */
    private static final List<String> MONTHS = List.of(
            "january enero",
            "february febrero",
            "march marzo",
            "april abril",
            "may mayo",
            "june junio",
            "july julio",
            "august agosto",
            "september septiembre setiembre",
            "october octubre",
            "november noviembre",
            "december diciembre");

    private static final List<String> DAYS = List.of(
            "monday lunes",
            "tuesday martes",
            "wednesday miercoles",
            "thursday jueves",
            "friday viernes",
            "saturday sabado",
            "sunday domingo");
    private static final String TIME =
            "(?<hour>\\d\\d?)(?<rest>:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?)?\\h*(?:(?<half>[ap])\\.?\\h*m\\.?|h|hrs?\\.?)?";
    private static final Pattern CLOCK = Pattern.compile(TIME, Pattern.CASE_INSENSITIVE);
    private static final Pattern DATE_AND_TIME =
            Pattern.compile("(?<date>.*?\\d)(?:[,\\h]+|T)(?<time>\\d\\d?(?::\\d\\d.*|\\h*[aApP]\\.?\\h*[mM]\\.?))");
    private static final Pattern PARTS = Pattern.compile("\\d+|\\p{L}+");
    private static final Pattern DATE_LETTERS = Pattern.compile("[\\p{L}\\d\\h/.,-]{6,60}");
    private static final Set<String> FILLERS = Set.of("de", "del", "of", "st", "nd", "rd", "th");
    private static final Pattern WORD = Pattern.compile("\\p{L}+");
    private static final Pattern CHAIN = Pattern.compile("\\p{L}+(?:-\\p{L}+){2,}");
    /** Initials are Spanish only if one that English lacks is among them. */
    private static final Pattern INITIALS = Pattern.compile("[LMXJVSD\\h,-]*[LXJVD][LMXJVSD\\h,-]*");

    private static final int CENTURY = 2_000;

    private DateText() {}

    /** Nothing if it is no date with the day, or else the month, first. A year of two digits is in this century. */
    public static Optional<String> date(String text, boolean dayFirst) {
        if (text.length() > Vocabulary.MAX_PHRASE) {
            return Optional.empty();
        }
        if (Times.isDate(text)) {
            return Optional.of(text);
        }
        Matcher timed = DATE_AND_TIME.matcher(text);
        if (timed.matches()) {
            return day(timed.group("date"), dayFirst)
                    .flatMap(day -> clock(timed.group("time")).map(time -> day + "T" + time));
        }
        return day(text, dayFirst).map(LocalDate::toString);
    }

    /** As 07:30, from 7:30, 7:30:00 or 7:30 a. m. */
    public static Optional<String> clock(String text) {
        Matcher parts = CLOCK.matcher(text);
        if (!parts.matches() || (parts.group("half") != null && Integer.parseInt(parts.group("hour")) > 12)) {
            return Optional.empty();
        }
        int hour = Integer.parseInt(parts.group("hour"));
        if (parts.group("half") != null) {
            hour = hour % 12 + (parts.group("half").equalsIgnoreCase("p") ? 12 : 0);
        }
        return Optional.of((hour < 10 ? "0" : "")
                + hour
                + Objects.requireNonNullElse(parts.group("rest"), ":00").replaceFirst("(?<=:\\d\\d):00$", ""));
    }

    /** As Mon-Fri, from "lunes a viernes", "Lun-Vie" or "L-V". A text with a word that is no day stays as it is. */
    public static String weekdays(String text) {
        if (text.length() > Vocabulary.MAX_PHRASE) {
            return text;
        }
        String joined = joined(text);
        boolean initials = INITIALS.matcher(joined).matches();
        String days = WORD.matcher(initials ? joined.replaceFirst("(M.*)M", "$1X") : joined)
                .replaceAll(word -> {
                    int day = initials ? "LMXJVSD".indexOf(word.group()) : indexOf(word.group(), DAYS);
                    return day < 0 ? "?" : DayOfWeek.of(day + 1).getDisplayName(TextStyle.SHORT, Locale.ENGLISH);
                });
        return days.matches("[\\p{L}\\h,-]*") ? days : text;
    }

    /** Among Spanish initials, M is surely Tuesday only beside an X or before another M. */
    public static boolean hasLoneM(String text) {
        String joined = text.length() > Vocabulary.MAX_PHRASE ? "" : joined(text);
        return INITIALS.matcher(joined).matches() && joined.matches("[^MX]*M[^MX]*");
    }

    /** With a hyphen in each range, and commas between the rest. Three days or more in a chain are a list. */
    private static String joined(String text) {
        String joined = text.replaceAll("(?i)^de\\h+|\\.", "")
                .replaceAll("(?i)\\h+(a|to)\\h+|\\h*[-\u2013]\\h*", "-")
                .replaceAll("(?i)\\h+(y|and)\\h+|[;/]", ",");
        return CHAIN.matcher(
                        INITIALS.matcher(joined).matches()
                                ? joined.replaceAll("(?<=\\p{L})\\h*(?=\\p{L})", ",")
                                : joined)
                .replaceAll(chain -> chain.group().replace('-', ','));
    }

    private static Optional<LocalDate> day(String text, boolean dayFirst) {
        List<String> parts = new ArrayList<>(PARTS.matcher(text)
                .results()
                .map(part -> part.group().toLowerCase(Locale.ROOT))
                .filter(part -> !FILLERS.contains(part))
                .toList());
        if (parts.size() == 4 && indexOf(parts.get(0), DAYS) >= 0) {
            parts.remove(0);
        }
        // Three numbers with marks of both kinds, or with spaces, are more likely one large number.
        if (parts.size() != 3
                || !DATE_LETTERS.matcher(text).matches()
                || text.matches("[\\d.,\\h]*[,\\h][\\d.,\\h]*")) {
            return Optional.empty();
        }
        boolean yearFirst = parts.get(0).matches("\\d{4}");
        boolean monthSecond =
                yearFirst || indexOf(parts.get(1), MONTHS) >= 0 || (dayFirst && indexOf(parts.get(0), MONTHS) < 0);
        String year = parts.get(yearFirst ? 0 : 2);
        String month = parts.get(monthSecond ? 1 : 0);
        String day = parts.get(yearFirst ? 2 : monthSecond ? 0 : 1);
        if (!year.matches("\\d\\d|\\d{4}") || !day.matches("\\d\\d?")) {
            return Optional.empty();
        }
        try {
            return Optional.of(LocalDate.of(
                    Integer.parseInt(year) + (year.length() == 2 ? CENTURY : 0),
                    month.matches("\\d\\d?") ? Integer.parseInt(month) : indexOf(month, MONTHS) + 1,
                    Integer.parseInt(day)));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static int indexOf(String word, List<String> names) {
        if (word.length() < 3 || Character.isDigit(word.charAt(0))) {
            return -1;
        }
        String start = " " + Vocabulary.key(word);
        return IntStream.range(0, names.size())
                .filter(i -> (" " + names.get(i)).contains(start))
                .findFirst()
                .orElse(-1);
    }
}

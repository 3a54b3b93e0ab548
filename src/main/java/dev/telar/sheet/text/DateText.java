package dev.telar.sheet.text;

import dev.telar.model.Unit;
import dev.telar.table.Times;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Dates and times of day as people and ERPs write them, turned into the spelling of JSON. */
public final class DateText {

    private static final Pattern CLOCK = Pattern.compile(
            "(?<hour>\\d\\d?)(?:(?:[:h]|\\.(?=\\d\\d\\h*Uhr))(?<minute>\\d\\d)(?<second>:\\d\\d(?:\\.\\d+)?)?)?"
                    + "\\h*(?:(?<half>[ap])\\.?\\h*m\\.?|h|hrs?\\.?|Uhr)?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern DATE_AND_TIME = Pattern.compile("(?<date>.*?[\\d\\p{L}]\\.?)(?:[,\\h]+|(?<=\\d)T)"
            + "(?<time>\\d\\d?(?:[:h]\\d\\d.*|h|\\h*[aApP]\\.?\\h*[mM]\\.?))");
    private static final Pattern DIGIT = Pattern.compile("\\d");
    private static final Pattern PARTS = Pattern.compile("\\d+|\\p{L}+");
    private static final Pattern DATE_LETTERS = Pattern.compile("[\\p{L}\\d\\h/.,-]{6,60}");
    private static final Pattern LARGE_NUMBER = Pattern.compile("[\\d.,\\h]*[,\\h][\\d.,\\h]*");
    private static final Set<String> FILLERS = Set.of("de", "del", "of", "st", "nd", "rd", "th", "er");
    private static final Pattern DIGITS_ONLY =
            Pattern.compile("((?:19|2\\d)\\d\\d)(\\d\\d)(\\d\\d)(?:[T\\h]?(\\d\\d):?(\\d\\d)(?::?(\\d\\d))?)?");

    /** A spreadsheet's count of days, from 1982 to 2091. A smaller or larger number is hardly a date. */
    private static final Pattern SERIAL = Pattern.compile("[3-6]\\d{4}(?:[.,]\\d{1,20})?");

    private static final LocalDateTime SERIAL_ZERO = LocalDate.of(1899, 12, 30).atStartOfDay();
    private static final int CENTURY = 2_000;

    private DateText() {}

    /** Parses a date with the day first or the month first; empty if that fails. A two-digit year is in the 2000s. */
    public static Optional<String> date(String text, boolean dayFirst) {
        return Times.isDate(text) ? Optional.of(text) : withTime(text, day -> day(day, dayFirst));
    }

    /** Parses a date without a year, such as 2-Mar, and gives it the year that brings it closest to {@code near}. */
    public static Optional<String> withoutYear(String text, boolean dayFirst, LocalDate near) {
        return withTime(
                text,
                day -> day.matches("\\d+[.,]\\d+")
                        ? Optional.empty()
                        : IntStream.rangeClosed(near.getYear() - 1, near.getYear() + 1)
                                .boxed()
                                .flatMap(year -> day(day + "/" + year, dayFirst).stream())
                                .min(Comparator.comparingLong(date -> Math.abs(ChronoUnit.DAYS.between(near, date)))));
    }

    /** A date that is written as one number: 20270302, or a spreadsheet's 46448. */
    public static Optional<String> ofNumber(String text) {
        if (SERIAL.matcher(text).matches()) {
            LocalDateTime moment = SERIAL_ZERO.plusSeconds(
                    Math.round(Double.parseDouble(text.replace(',', '.')) * Unit.DAYS.seconds()));
            return Optional.of(
                    moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                            ? moment.toLocalDate().toString()
                            : moment.toString());
        }
        Matcher parts = DIGITS_ONLY.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String time = parts.group(4) == null
                ? ""
                : "T" + parts.group(4) + ":" + parts.group(5) + (parts.group(6) == null ? "" : ":" + parts.group(6));
        return day(parts.group(1) + "-" + parts.group(2) + "-" + parts.group(3), true)
                .map(day -> day + time);
    }

    /** The days that a text may mean, in ISO 8601: with the day first, with the month first, and as one number. */
    public static List<String> days(String text) {
        return Stream.of(date(text, true), date(text, false), ofNumber(text))
                .flatMap(Optional::stream)
                .map(date -> date.split("[T ]", 2)[0])
                .toList();
    }

    /** Whether it is a date in either order, with or without a year. A bare number is not. */
    public static boolean isDate(String text) {
        return DIGIT.matcher(text).find()
                && Stream.of(true, false)
                        .anyMatch(dayFirst -> date(text, dayFirst).isPresent()
                                || withoutYear(text, dayFirst, LocalDate.of(CENTURY, 1, 1))
                                        .isPresent());
    }

    /** Normalises a time of day such as 7:30, 7:30:00, 7h30 or 7:30 a. m. to 07:30. */
    public static Optional<String> clock(String text) {
        Matcher parts = CLOCK.matcher(text);
        if (!parts.matches() || (parts.group("half") != null && Integer.parseInt(parts.group("hour")) > 12)) {
            return Optional.empty();
        }
        int hour = Integer.parseInt(parts.group("hour"));
        if (parts.group("half") != null) {
            hour = hour % 12 + (parts.group("half").equalsIgnoreCase("p") ? 12 : 0);
        }
        String second = Objects.requireNonNullElse(parts.group("second"), ":00");
        return Optional.of((hour < 10 ? "0" : "") + hour + ":" + Objects.requireNonNullElse(parts.group("minute"), "00")
                + (second.equals(":00") ? "" : second));
    }

    /** The number of the month whose name starts with this word of three letters or more; 0 if there is none. */
    static int month(String word) {
        if (word.length() < 3 || Character.isDigit(word.charAt(0))) {
            return 0;
        }
        String start = Vocabulary.key(word);
        for (String language : Lexicon.LANGUAGES) {
            List<List<String>> months = Vocabulary.LEXICON.sequence("months." + language);
            int[] fitting = IntStream.range(0, months.size())
                    .filter(month -> months.get(month).stream().anyMatch(name -> name.startsWith(start)))
                    .toArray();
            if (fitting.length == 1) {
                return fitting[0] + 1;
            }
        }
        return 0;
    }

    private static Optional<String> withTime(String text, Function<String, Optional<LocalDate>> reader) {
        if (text.length() > Vocabulary.MAX_PHRASE) {
            return Optional.empty();
        }
        Matcher timed = DATE_AND_TIME.matcher(text);
        return timed.matches()
                ? reader.apply(timed.group("date"))
                        .flatMap(day -> clock(timed.group("time")).map(time -> day + "T" + time))
                : reader.apply(text).map(LocalDate::toString);
    }

    private static Optional<LocalDate> day(String text, boolean dayFirst) {
        List<String> parts = new ArrayList<>(PARTS.matcher(text)
                .results()
                .map(part -> part.group().toLowerCase(Locale.ROOT))
                .filter(part -> !FILLERS.contains(part))
                .toList());
        if (parts.size() == 4 && Weekdays.isDay(parts.get(0))) {
            parts.remove(0);
        }
        // Three numbers with marks of both kinds, or with spaces, are more likely one large number.
        if (parts.size() != 3
                || !DATE_LETTERS.matcher(text).matches()
                || LARGE_NUMBER.matcher(text).matches()) {
            return Optional.empty();
        }
        boolean yearFirst = digits(parts.get(0)) == 4;
        boolean monthSecond = yearFirst || month(parts.get(1)) > 0 || (dayFirst && month(parts.get(0)) == 0);
        String year = parts.get(yearFirst ? 0 : 2);
        String month = parts.get(monthSecond ? 1 : 0);
        String day = parts.get(yearFirst ? 2 : monthSecond ? 0 : 1);
        if ((digits(year) != 2 && digits(year) != 4) || digits(day) == 0 || digits(day) > 2 || digits(month) > 2) {
            return Optional.empty();
        }
        int fullYear = Integer.parseInt(year) + (year.length() == 2 ? CENTURY : 0);
        int number = digits(month) > 0 ? Integer.parseInt(month) : month(month);
        return number >= 1 && number <= 12 && YearMonth.of(fullYear, number).isValidDay(Integer.parseInt(day))
                ? Optional.of(LocalDate.of(fullYear, number, Integer.parseInt(day)))
                : Optional.empty();
    }

    /** The number of digits in a part of a date, which is either all digits or all letters. */
    private static int digits(String part) {
        return part.charAt(0) <= '9' ? part.length() : 0;
    }
}

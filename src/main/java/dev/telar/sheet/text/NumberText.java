package dev.telar.sheet.text;

import dev.telar.model.Unit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers and durations as people type them: 1.250,5 and 1,250.5; 80%; $12; 90 min; 2h 30m; 1:30. */
public final class NumberText {

    private static final MathContext DIGITS = new MathContext(20, RoundingMode.DOWN);
    private static final Pattern PLAIN = Pattern.compile("-?\\d{1,50}");
    private static final Pattern MONEY = Pattern.compile("^(?:\\p{Sc}|S/\\.?)\\h*|\\h*\\p{Sc}$");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,9}):([0-5]\\d)(?::([0-5]\\d))?");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d)\\h*(\\p{L}+)\\.?");
    private static final Pattern TERM = Pattern.compile("\\G(\\d[\\d.,]*+)\\h*(\\p{L}*+)\\.?[\\h,]*");
    private static final Pattern WITH_POINT = form('.', ',');
    private static final Pattern WITH_COMMA = form(',', '.');
    private static final int LONGEST = 100;

    private NumberText() {}

    public static boolean isNumber(String text) {
        return number(text, true).isPresent()
                || number(text, false).isPresent()
                || CLOCK.matcher(text).matches();
    }

    /** Parses a number with a decimal point, or else with a decimal comma; empty if that fails. */
    public static Optional<BigDecimal> number(String text, boolean point) {
        if (PLAIN.matcher(text).matches()) {
            return Optional.of(new BigDecimal(text));
        }
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        Matcher parts =
                (point ? WITH_POINT : WITH_COMMA).matcher(MONEY.matcher(text).replaceAll(""));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String digits = "0" + parts.group("whole").replaceAll("\\D", "") + "."
                + Objects.requireNonNullElse(parts.group("decimals"), "") + parts.group("power");
        BigDecimal number =
                new BigDecimal(digits).movePointLeft(parts.group("percent").isEmpty() ? 0 : 2);
        return Optional.of(parts.group("minus") == null ? number : number.negate());
    }

    /** Parses a duration into the wanted unit. A bare number is in the given unit, and 1:30 is hours and minutes. */
    public static Optional<BigDecimal> duration(String text, boolean point, Unit given, Unit wanted) {
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches()) {
            long seconds = 3_600 * Long.parseLong(clock.group(1))
                    + 60 * Long.parseLong(clock.group(2))
                    + Long.parseLong(Objects.requireNonNullElse(clock.group(3), "0"));
            return Optional.of(convert(BigDecimal.valueOf(seconds), Unit.SECONDS, wanted));
        }
        if (text.length() <= LONGEST && text.chars().anyMatch(Character::isLetter)) {
            Matcher named = WITH_UNIT.matcher(text);
            Optional<BigDecimal> time = Optional.of(named)
                    .filter(Matcher::matches)
                    .flatMap(one -> Vocabulary.unit(named.group(2)))
                    .flatMap(unit -> number(named.group(1), point).map(amount -> convert(amount, unit, wanted)))
                    .or(() -> seconds(text, point).map(seconds -> convert(seconds, Unit.SECONDS, wanted)));
            if (time.isPresent()) {
                return time;
            }
        }
        return text.endsWith("%")
                ? Optional.empty()
                : number(text, point).map(amount -> convert(amount, given, wanted));
    }

    public static BigDecimal convert(BigDecimal amount, Unit from, Unit to) {
        return from == to
                ? amount
                : amount.multiply(BigDecimal.valueOf(from.seconds())).divide(BigDecimal.valueOf(to.seconds()), DIGITS);
    }

    /** Whether it is a time in two parts, such as 1:30, which may be hours and minutes or minutes and seconds. */
    public static boolean isShortClock(String text) {
        Matcher clock = CLOCK.matcher(text);
        return clock.matches() && clock.group(3) == null;
    }

    /** Whether a time has a unit of its own, as 90 min and 1:30 do. */
    public static boolean hasUnit(String text) {
        return number(text, true).isEmpty() && number(text, false).isEmpty();
    }

    /** A sum of ever smaller units, as in 2h 30m. The last may lack its unit after hours or minutes, as in 1h30. */
    private static Optional<BigDecimal> seconds(String text, boolean point) {
        Matcher term = TERM.matcher(text);
        BigDecimal sum = BigDecimal.ZERO;
        int larger = Integer.MAX_VALUE;
        int end = 0;
        while (term.find()) {
            String word = term.group(2);
            Unit implied = larger == Unit.HOURS.seconds()
                    ? Unit.MINUTES
                    : larger == Unit.MINUTES.seconds() ? Unit.SECONDS : null;
            Optional<Unit> unit = word.isEmpty()
                    ? Optional.ofNullable(implied)
                    : word.equalsIgnoreCase("m") ? Optional.of(Unit.MINUTES) : Vocabulary.unit(word);
            Optional<BigDecimal> amount = number(term.group(1), point);
            if (unit.isEmpty() || amount.isEmpty() || unit.get().seconds() >= larger) {
                return Optional.empty();
            }
            sum = sum.add(convert(amount.get(), unit.get(), Unit.SECONDS));
            larger = unit.get().seconds();
            end = term.end();
        }
        return end == text.length() ? Optional.of(sum) : Optional.empty();
    }

    private static Pattern form(char decimal, char thousands) {
        return Pattern.compile("(?:(?<minus>[-\u2212])|\\+)?(?=[.,]?\\d)(?<whole>\\d*|[1-9]\\d{0,2}(?:[" + thousands
                + "\\h'\u2019]\\d{3})+)" + "(?:[" + decimal
                + "](?<decimals>\\d*))?(?<power>(?:[eE][-+]?\\d{1,3})?)\\h*(?<percent>%?)");
    }
}

package dev.telar.parallel.solver;

import dev.telar.model.BadInputException;
import dev.telar.parallel.search.core.Instance;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number of jobs that a config gives as a count, such as 5, or as a share of all, such as 2%. */
record Amount(BigDecimal value, boolean isPercent) {

    static Amount parse(String text) {
        Matcher parts =
                Pattern.compile("(\\d{1,9})|(\\d{1,3}(?:\\.\\d{1,9})?) ?%").matcher(text.strip());
        if (parts.matches()) {
            boolean percent = parts.group(2) != null;
            BigDecimal value = new BigDecimal(parts.group(percent ? 2 : 1));
            if (value.signum() > 0 && (!percent || value.doubleValue() <= 100)) {
                return new Amount(value, percent);
            }
        }
        throw new BadInputException("Use a count such as 5, or a share of the jobs such as 2%.");
    }

    /** A share is rounded up. */
    int of(Instance instance) {
        BigDecimal count = isPercent ? value.multiply(BigDecimal.valueOf(instance.freeJobCount(), 2)) : value;
        return count.setScale(0, RoundingMode.CEILING).intValueExact();
    }
}

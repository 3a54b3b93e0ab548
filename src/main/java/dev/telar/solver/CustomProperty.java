package dev.telar.solver;

import dev.telar.model.BadInputException;
import java.math.BigDecimal;

/** Refusals for the XML settings of phases and moves. The config's loader adds the file and the line. */
public final class CustomProperty {

    private CustomProperty() {}

    /** The value of a custom property, if it is in range. */
    public static int inRange(int value, int min, int max) {
        if (value < min || value > max) {
            throw new BadInputException("Use a whole number from " + min + " to " + max + ".");
        }
        return value;
    }

    /** The value of a custom property, if it is in range. */
    public static double inRange(double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            throw new BadInputException("Use a number from " + plain(min) + " to " + plain(max) + ".");
        }
        return value;
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}

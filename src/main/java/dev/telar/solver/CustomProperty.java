package dev.telar.solver;

import dev.telar.model.BadInputException;
import java.math.BigDecimal;

/** Range checks for the XML properties of phases and moves. The config's loader adds the file and line to the error. */
public final class CustomProperty {

    private CustomProperty() {}

    /** Returns the value, or throws {@link BadInputException} if it is out of range. */
    public static int inRange(int value, int min, int max) {
        if (value < min || value > max) {
            throw new BadInputException("Use a whole number from " + min + " to " + max + ".");
        }
        return value;
    }

    /** Returns the value, or throws {@link BadInputException} if it is out of range. */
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

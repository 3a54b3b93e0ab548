package dev.telar.solver;

import dev.telar.model.BadInputException;
import java.math.BigDecimal;

/** Refusals for the XML settings of phases and moves. The config's loader adds the file and the line. */
public final class CustomProperty {

    private CustomProperty() {}

    /** The value of a custom property, if it is in range. */
    public static int inRange(int value, int least, int most) {
        if (value < least || value > most) {
            throw new BadInputException("Use a whole number from " + least + " to " + most + ".");
        }
        return value;
    }

    /** The value of a custom property, if it is in range. */
    public static double inRange(double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new BadInputException("Use a number from " + plain(least) + " to " + plain(most) + ".");
        }
        return value;
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}

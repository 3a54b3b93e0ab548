package dev.telar.sheet.text;

import dev.telar.model.Reading;
import dev.telar.table.Faults;

/** Logs which way an ambiguous part of a file was read. {@code meaning} says so in a planner's words. */
public final class Conventions {

    private Conventions() {}

    /** Nothing in the file says which way is meant, so the usual one was taken. */
    public static void assumed(Faults faults, String meaning) {
        log(faults, Reading.Basis.ASSUMED, meaning);
    }

    /** Logs a convention that no setting can change. */
    public static void log(Faults faults, Reading.Basis basis, String meaning) {
        faults.log().convention(meaning, basis, "", "");
    }

    /** A setting decides the convention. It has this value, either because it was {@code given} or by default. */
    public static void bySetting(Faults faults, String setting, String value, boolean given, String meaning) {
        faults.log().convention(meaning, given ? Reading.Basis.STATED : Reading.Basis.ASSUMED, setting, value);
    }
}

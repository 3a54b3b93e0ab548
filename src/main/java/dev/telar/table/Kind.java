package dev.telar.table;

/** What a column holds, which tells a spreadsheet's reader what to make of its cells. */
public enum Kind {
    TEXT,
    NUMBER,
    /** A number of which 1 is 100%. */
    SHARE,
    /** A number of the problem's time unit. */
    DURATION,
    /** A number for each time unit. */
    RATE,
    /** A date, a date-time, or a time from 0. */
    INSTANT,
    /** A time of day. */
    CLOCK,
    /** Days of the week, or one date. */
    WEEKDAYS,
    FLAG,
    /** Where an order stands, in the plant's own words. */
    STATUS,
    /** When a resource is held, in the plant's own words. */
    USE,
    /** Several names: a list in JSON, and one cell in a sheet. */
    NAMES,
    TIME_UNIT,
    /** An objective's terms and their weights. */
    TERMS,
    /** A duration for each machine: a list in JSON, and a column for each machine in a sheet. */
    ROUTE;

    /** Whether a cell is one number. */
    public boolean isNumber() {
        return this == NUMBER || this == SHARE || this == DURATION || this == RATE;
    }
}

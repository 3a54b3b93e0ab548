package dev.telar.table;

/** What a column holds, which tells a spreadsheet's reader what to make of its cells. */
public enum Kind {
    TEXT,
    NUMBER,
    /** A number of the problem's time unit. */
    DURATION,
    /** A number for each time unit. */
    RATE,
    /** A date, a date-time, or a time from 0. */
    INSTANT,
    /** A time of day. */
    CLOCK,
    WEEKDAYS,
    FLAG,
    TIME_UNIT,
    /** An objective's terms and their weights. */
    TERMS,
    /** A duration for each machine: a list in JSON, and a column for each machine in a sheet. */
    ROUTE
}

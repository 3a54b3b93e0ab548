package dev.telar.table;

/** A date or date-time in ISO 8601, which a workbook holds as a date cell and every other file as this text. */
public record Moment(String text) {

    @Override
    public String toString() {
        return text;
    }
}

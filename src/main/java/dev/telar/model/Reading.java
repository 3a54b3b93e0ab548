package dev.telar.model;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How a file was understood: what became of each sheet, header and row, and what had to be assumed.
 *
 * @param warnings what the planner should check, in the order in which it was found
 */
public record Reading(
        String file,
        List<Table> tables,
        List<Convention> conventions,
        List<LeftOut> leftOut,
        List<Unused> unused,
        List<String> warnings) {

    /** How Telar knows something. */
    public enum Basis {
        /** A header, a cell or a setting says so. */
        STATED,
        /** The cells can be read in no other way. */
        INFERRED,
        /** Nothing says, and this is the usual meaning. */
        ASSUMED;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * A sheet, and the table that it became. Several sheets may add to one table.
     *
     * @param sheet the name of the sheet or CSV file; empty for a lone CSV file and for JSON
     * @param headerRow from 1, or 0 if there is none
     * @param matrix whether the sheet is a matrix, whose cells are the table's rows
     */
    public record Table(String table, String sheet, int headerRow, boolean matrix, int rows, List<Column> columns) {

        public Table {
            columns = List.copyOf(columns);
        }
    }

    /**
     * One of Telar's columns, and the headers that it was read from.
     *
     * @param headers two if a second column completes the first, as a time of day does a date
     * @param unit of a time or a rate; null for any other column
     */
    public record Column(
            String column, List<String> headers, @Nullable Convention unit) {

        public Column {
            headers = List.copyOf(headers);
        }
    }

    /**
     * One of several ways in which something could have been read.
     *
     * @param meaning in a planner's words, as in "dates have the day first"
     * @param setting the setting that decides it; empty if none does
     * @param value the value of that setting that gives this meaning
     */
    public record Convention(String meaning, Basis basis, String setting, String value) {}

    /**
     * A row that is no part of the problem.
     *
     * @param row its number in the sheet, or its line in the file
     * @param label its id, or else its first cell
     * @param why a few words, the same for rows of the same kind, such as "cancelled"
     */
    public record LeftOut(String table, String sheet, int row, String label, String why) {}

    /**
     * A column or a sheet that plays no part in the plan.
     *
     * @param header empty for a whole sheet
     * @param carried whether the column's cells travel with their orders to the plan's page and workbook
     */
    public record Unused(String sheet, String header, boolean carried) {}

    public Reading {
        tables = List.copyOf(tables);
        conventions = List.copyOf(conventions);
        leftOut = List.copyOf(leftOut);
        unused = List.copyOf(unused);
        warnings = List.copyOf(warnings);
    }
}

package dev.telar.sheet.grid;

import java.io.IOException;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A number style of an .ods workbook, as the code that Excel has for it.
 *
 * @param firstSection the style that its first condition leads to, which Excel writes first; empty if it has none
 */
record OdsFormat(String code, String firstSection) {

    private static final int MAX_DIGITS = 255;

    /** From the style that has just opened. A currency's symbol is left out, as it is from a code of Excel's. */
    static OdsFormat read(Xml xml) throws IOException {
        boolean percent = xml.name().equals("percentage-style");
        boolean time = xml.name().equals("time-style");
        StringBuilder code = new StringBuilder();
        String firstSection = "";
        int style = xml.depth();
        while (xml.nextChild(style)) {
            if (xml.name().equals("map") && firstSection.isEmpty()) {
                firstSection = xml.attribute("apply-style-name");
            }
            code.append(
                    switch (xml.name()) {
                        case "text" -> literal(percent ? xml.text().replace("%", "") : xml.text());
                        case "number" -> digits(xml);
                        case "scientific-number", "fraction" -> "0.0";
                        case "year", "era" -> "y";
                        case "month", "quarter" -> "m";
                        case "day", "day-of-week", "week-of-year" -> "d";
                        case "hours" -> "h";
                        case "minutes" -> time ? "[m]" : "m";
                        case "seconds" -> "s";
                        default -> "";
                    });
        }
        return new OdsFormat(code + (percent ? "%" : ""), firstSection);
    }

    /** Text within a number is placed by how many whole digits follow it. */
    private static String digits(Xml xml) throws IOException {
        int zeros = Math.min(MAX_DIGITS, xml.number("min-integer-digits", 0));
        boolean decimals = xml.number("decimal-places", 0) > 0;
        NavigableMap<Integer, String> embedded = new TreeMap<>();
        int number = xml.depth();
        while (xml.nextChild(number)) {
            embedded.merge(Math.min(MAX_DIGITS, xml.number("position", 0)), literal(xml.text()), String::concat);
        }
        StringBuilder code = new StringBuilder();
        int places = Math.max(Math.max(1, zeros), embedded.isEmpty() ? 0 : embedded.lastKey() + 1);
        for (int following = places - 1; following >= 0; following--) {
            code.append(following < zeros ? '0' : '#').append(embedded.getOrDefault(following, ""));
        }
        return code + (decimals ? ".0" : "");
    }

    private static String literal(String text) {
        return '"' + text.replace("\"", "\"\\\"\"") + '"';
    }
}

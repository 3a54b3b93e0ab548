package dev.telar.sheet.grid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the text of an .xlsx workbook, whether it is shared or in its cell. */
final class XlsxStrings {

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private XlsxStrings() {}

    static List<Grid.Value> shared(ZipParts parts, String part) throws IOException {
        List<Grid.Value> strings = new ArrayList<>();
        parts.forEachChild(part, xml -> {
            if (xml.name().equals("si")) {
                strings.add(Grid.Value.ofText(unescape(runs(xml))));
            }
        });
        return strings;
    }

    /** The text of the string element that has just opened, without its phonetic guides. */
    static String runs(Xml xml) throws IOException {
        StringBuilder text = new StringBuilder();
        int string = xml.depth();
        while (xml.nextWithin(string)) {
            if (xml.name().equals("t")) {
                text.append(xml.text());
            } else if (!xml.name().equals("r")) {
                xml.skip();
            }
        }
        return text.toString();
    }

    static String unescape(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(
                        found -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
    }
}

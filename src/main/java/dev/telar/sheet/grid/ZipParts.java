package dev.telar.sheet.grid;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The parts of a zipped workbook. Writers differ in the case and the slashes of their names, so neither counts. */
final class ZipParts {

    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new HashMap<>();

    ZipParts(ZipFile zip) {
        this.zip = zip;
        for (ZipEntry entry : Collections.list(zip.entries())) {
            entries.putIfAbsent(key(entry.getName()), entry);
        }
    }

    boolean has(String part) {
        return entries.containsKey(key(part));
    }

    Xml open(String part) throws IOException {
        ZipEntry entry = entries.get(key(part));
        if (entry == null) {
            throw new IOException("the part " + part + " is missing");
        }
        return new Xml(part, zip.getInputStream(entry));
    }

    /** Reads the element on which the cursor stands. */
    interface ElementReader {
        void read(Xml xml) throws IOException;
    }

    /** Passes each child of a part's root element to the reader. A part that the workbook lacks has none. */
    void forEachChild(String part, ElementReader reader) throws IOException {
        if (has(part)) {
            try (Xml xml = open(part)) {
                while (xml.nextChild(1)) {
                    reader.read(xml);
                }
            }
        }
    }

    /** The name that a link leads to from a folder, which is empty or ends in a slash. */
    String resolve(String folder, String link) {
        String target = link.replace('\\', '/');
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (target.startsWith("/") ? target : folder + target).split("/", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        String part = String.join("/", steps);
        return has(part) || !part.matches("(?:[^%]++|%\\p{XDigit}{2})*+")
                ? part
                : URLDecoder.decode(part.replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    private static String key(String part) {
        return part.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }
}

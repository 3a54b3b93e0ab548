package dev.telar.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * A workbook keeps a merged cell's value in its first cell only, and the library that reads it does not tell of merges.
 */
final class MergedCells {

    private static final Pattern RELATION = Pattern.compile("<(?:\\w+:)?Relationship [^>]*>");
    private static final Pattern TARGET = Pattern.compile("Target=\"(?:/xl/)?([^\"]*)\"");
    private static final Pattern MERGE = Pattern.compile("<(?:\\w+:)?mergeCell ref=\"([A-Z]+\\d+:[A-Z]+\\d+)\"");

    private MergedCells() {}

    /**
     * Copies a value down its merged rows, and a number across as well. Text that spans columns is a title. The
     * listener hears how many cells each row is about to get.
     */
    static void spread(Path file, String sheetId, List<Grid.Line> lines, ObjIntConsumer<Grid.Line> beforeFilling)
            throws IOException {
        NavigableMap<Integer, Grid.Line> byNumber = new TreeMap<>();
        lines.forEach(line -> byNumber.put(line.number(), line));
        for (CellRangeAddress range : ranges(file, sheetId)) {
            Grid.Line first = byNumber.get(range.getFirstRow() + 1);
            Grid.Value value = first == null ? Grid.Value.BLANK : first.at(range.getFirstColumn());
            int last = value.exact() ? range.getLastColumn() : range.getFirstColumn();
            for (Grid.Line line : byNumber.subMap(range.getFirstRow() + 1, true, range.getLastRow() + 1, true)
                    .values()) {
                beforeFilling.accept(line, last + 1 - Math.min(line.values().size(), range.getFirstColumn()));
                line.values()
                        .addAll(Collections.nCopies(
                                Math.max(0, last + 1 - line.values().size()), Grid.Value.BLANK));
                Collections.fill(line.values().subList(range.getFirstColumn(), last + 1), value);
            }
        }
    }

    private static List<CellRangeAddress> ranges(Path file, String sheetId) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Optional<String> part = RELATION.matcher(text(zip, "xl/_rels/workbook.xml.rels"))
                    .results()
                    .filter(relation -> relation.group().contains(" Id=\"" + sheetId + '"'))
                    .flatMap(relation -> TARGET.matcher(relation.group()).results())
                    .map(target -> "xl/" + target.group(1))
                    .findFirst();
            return MERGE.matcher(text(zip, part.orElse("")))
                    .results()
                    .map(merge -> CellRangeAddress.valueOf(merge.group(1)))
                    .toList();
        }
    }

    private static String text(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            return "";
        }
        try (InputStream part = zip.getInputStream(entry)) {
            return new String(part.readAllBytes(), StandardCharsets.ISO_8859_1);
        }
    }
}

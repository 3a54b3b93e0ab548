package dev.telar.sheet.grid;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import java.util.regex.MatchResult;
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

    private static final int CHUNK = 1 << 16;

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
            Optional<String> part = find(RELATION, zip, "xl/_rels/workbook.xml.rels").stream()
                    .filter(relation -> relation.group().contains(" Id=\"" + sheetId + '"'))
                    .flatMap(relation -> TARGET.matcher(relation.group()).results())
                    .map(target -> "xl/" + target.group(1))
                    .findFirst();
            return find(MERGE, zip, part.orElse("")).stream()
                    .map(merge -> CellRangeAddress.valueOf(merge.group(1)))
                    .toList();
        }
    }

    /** The tags of a part that match. It is read in chunks, as formatted empty rows can make it huge. */
    private static List<MatchResult> find(Pattern tag, ZipFile zip, String name) throws IOException {
        List<MatchResult> found = new ArrayList<>();
        ZipEntry entry = zip.getEntry(name);
        try (InputStream part = entry == null ? InputStream.nullInputStream() : zip.getInputStream(entry)) {
            String unfinished = "";
            for (byte[] chunk = part.readNBytes(CHUNK); chunk.length > 0; chunk = part.readNBytes(CHUNK)) {
                String text = unfinished + new String(chunk, StandardCharsets.ISO_8859_1);
                int end = text.lastIndexOf('>') + 1;
                tag.matcher(text).region(0, end).results().forEach(found::add);
                unfinished = text.substring(Math.max(end, text.length() - CHUNK));
            }
        }
        return found;
    }
}

package dev.telar.sheet.grid;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.RecalcIdRecord;
import org.apache.poi.hssf.record.RecordBase;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.WriteAccessRecord;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** Opens an .xls workbook with Apache POI, whose classes load only from here on, and walks through its records. */
final class XlsGrids {

    private final Path file;
    private final WorkbookLimits limits;
    private final PlaceholderResults placeholders = new PlaceholderResults();
    private final XlsCells cells = new XlsCells(placeholders);
    private final List<BoundSheetRecord> tabs = new ArrayList<>();

    private XlsGrids(Path file, WorkbookLimits limits) {
        this.file = file;
        this.limits = limits;
    }

    static List<Grid> read(Path file, WorkbookLimits limits) throws IOException {
        try (POIFSFileSystem compound = new POIFSFileSystem(file.toFile(), true);
                InputStream stream = workbook(file, compound.getRoot())) {
            return new XlsGrids(file, limits).sheets(new RecordFactoryInputStream(stream, false));
        } catch (EncryptedDocumentException e) {
            throw Refusals.password(file);
        }
    }

    /** An .xlsx workbook with a password is wrapped in the same kind of file. */
    private static InputStream workbook(Path file, DirectoryNode root) throws IOException {
        if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
            throw Refusals.password(file);
        }
        for (String name : List.of("Workbook", "Book")) {
            if (root.hasEntryCaseInsensitive(name)) {
                try (InputStream stream = root.createDocumentInputStream(root.getEntryCaseInsensitive(name))) {
                    // The first record gives the version, which is 6 from Excel 97 on.
                    byte[] first = stream.readNBytes(6);
                    if (first.length == 6 && first[5] < 6) {
                        throw Refusals.unread(file, "a workbook in a format older than Excel 97");
                    }
                }
                return root.createDocumentInputStream(root.getEntryCaseInsensitive(name));
            }
        }
        throw Refusals.noWorkbook(file);
    }

    /** The records that all sheets share come first, and then each sheet's, not always in the order of the tabs. */
    private List<Grid> sheets(RecordFactoryInputStream records) throws IOException {
        section(records, this::share);
        Map<BoundSheetRecord, SheetCells> sheets = new HashMap<>();
        for (BoundSheetRecord tab : BoundSheetRecord.orderByBofPosition(tabs)) {
            SheetCells sheet = new SheetCells(file, tab.getSheetname(), tab.isHidden() || tab.isVeryHidden(), limits);
            if (section(records, record -> cells.read(record, sheet)) == BOFRecord.TYPE_WORKSHEET) {
                sheets.put(tab, sheet);
            }
        }
        placeholders.discard();
        return tabs.stream()
                .map(sheets::get)
                .filter(Objects::nonNull)
                .map(SheetCells::grid)
                .toList();
    }

    private void share(RecordBase record) {
        if (record instanceof BoundSheetRecord tab) {
            tabs.add(tab);
        } else if ((record instanceof RecalcIdRecord engine && engine.getEngineId() != 0)
                || (record instanceof WriteAccessRecord writer
                        && writer.getUsername().strip().equals("Calc"))) {
            // These are the marks of Excel and of LibreOffice, which calculate what they save.
            placeholders.trust();
        } else {
            cells.share(record);
        }
    }

    /** Passes on the records of the next section, without those of the charts within it, and gives its type. */
    private static int section(RecordFactoryInputStream records, Consumer<RecordBase> reader) throws IOException {
        int type = 0;
        int depth = 0;
        for (RecordBase record = records.nextRecord(); record != null; record = records.nextRecord()) {
            if (record instanceof BOFRecord start) {
                type = depth == 0 ? start.getType() : type;
                depth++;
            } else if (record instanceof EOFRecord) {
                depth--;
                if (depth == 0) {
                    return type;
                }
            } else if (depth == 1) {
                reader.accept(record);
            }
        }
        throw new IOException("it is cut short");
    }
}

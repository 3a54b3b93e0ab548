package dev.telar.sheet.grid;

import dev.telar.model.BadInputException;
import dev.telar.table.file.TextFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;

/** Tells the kind of a workbook by its content, whatever its name, and hands it to that kind's reader. */
final class WorkbookFile {

    private static final int HEAD = 8_192;
    private static final String ZIP = "PK\3\4";
    private static final String COMPOUND = "\u00D0\u00CF\u0011\u00E0";
    /** The first record of a sheet that is not in a compound file, as Excel 4 and earlier saved it. */
    private static final Pattern BARE_RECORDS =
            Pattern.compile("\\x09[\\x00\\x02\\x04\\x08][\\x04\\x06\\x08\\x10]\\x00");

    private static final Pattern MARKUP =
            Pattern.compile("(?i)(?:\\xEF\\xBB\\xBF|\\xFF\\xFE|\\xFE\\xFF)?\\s*+(?:<|MIME-Version:)");
    private static final Pattern WEB_PAGE =
            Pattern.compile("(?i)<(?:!doctype html|html|head|meta|style|body|table)[\\s>]|multipart/related");
    private static final Pattern XML_WORKBOOK = Pattern.compile("<(?:\\w+:)?Workbook[\\s>]|<office:document\\s");

    private WorkbookFile() {}

    /** Nothing if the file is no workbook, and may be text. */
    static Optional<List<Grid>> read(Path file) {
        String head = new String(TextFile.bytes(file, HEAD), StandardCharsets.ISO_8859_1);
        try {
            if (head.startsWith(ZIP)) {
                return Optional.of(unzip(file, new WorkbookLimits(file)));
            }
            if (head.startsWith(COMPOUND)) {
                return Optional.of(XlsGrids.read(file, new WorkbookLimits(file)));
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw Refusals.damaged(file, e);
        }
        refuseLookalike(file, head);
        return Optional.empty();
    }

    private static List<Grid> unzip(Path file, WorkbookLimits limits) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            limits.measure(zip);
            ZipParts parts = new ZipParts(zip);
            return parts.has("content.xml") || parts.has("META-INF/manifest.xml")
                    ? OdsGrids.read(file, parts, limits)
                    : new XlsxGrids(file, parts).read(limits);
        }
    }

    /** Business programs export these under the name .xls. */
    private static void refuseLookalike(Path file, String head) {
        if (BARE_RECORDS.matcher(head).lookingAt()) {
            throw Refusals.unread(file, "a workbook in a format older than Excel 97");
        }
        // Without its zero bytes, markup in UTF-16 reads as it does in UTF-8.
        String text = head.replace("\0", "");
        if (MARKUP.matcher(text).lookingAt()) {
            if (XML_WORKBOOK.matcher(text).find()) {
                throw Refusals.unread(file, "a workbook in plain XML");
            }
            if (WEB_PAGE.matcher(text).find()) {
                throw Refusals.unread(file, "a web page (HTML)");
            }
        }
    }
}

package dev.telar.sheet.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.telar.model.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that look like workbooks, and cannot be read as one. */
class RefusalsTest {

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"xl/workbook.bin, .xlsb", "word/document.xml, not a workbook"})
    void otherOfficeFilesAreNamed(String main, String words) throws IOException {
        String links = "<Relationships><Relationship Type='a/officeDocument' Target='" + main + "'/></Relationships>";

        assertRefused(Books.zip(file(), Map.of("_rels/.rels", links, main, "<document/>")), words);
    }

    @ParameterizedTest
    @CsvSource({
        "META-INF/manifest.xml, <manifest><file-entry><encryption-data/></file-entry></manifest>, has a password",
        "content.xml, <document-content><body><text/></body></document-content>, not a workbook",
        "content.xml, <document-content><body><spreadsheet>, content.xml is damaged",
        "orders.csv, id, not a workbook"
    })
    void otherArchivesAreNamed(String part, String content, String words) throws IOException {
        assertRefused(Books.zip(file(), Map.of(part, content)), words);
    }

    @ParameterizedTest
    @CsvSource({"EncryptedPackage, has a password", "WordDocument, not a workbook", "Book, older than Excel 97"})
    void otherCompoundFilesAreNamed(String stream, String words) throws IOException {
        try (POIFSFileSystem compound = new POIFSFileSystem();
                OutputStream out = Files.newOutputStream(file())) {
            compound.createDocument(new ByteArrayInputStream(new byte[] {9, 8, 8, 0, 0, 5}), stream);
            compound.writeFilesystem(out);
        }

        assertRefused(file(), words);
    }

    @ParameterizedTest
    @CsvSource({
        "<html><body><table>, UTF-8, web page",
        "<TABLE border=1><tr>, UTF-16, web page",
        "<?xml version=\"1.0\"?><Workbook><Worksheet><Table>, UTF-8, plain XML"
    })
    void markupUnderTheNameOfAWorkbookIsNamed(String text, String charset, String words) throws IOException {
        assertRefused(Files.writeString(file(), text, Charset.forName(charset)), words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"week.xlsx", "week.xls", "week.ods"})
    void aWorkbookThatIsCutShortIsRefused(String name) throws IOException {
        byte[] whole = Files.readAllBytes(Books.FILES.resolve(name));

        assertRefused(Files.write(file(), Arrays.copyOf(whole, whole.length / 2)), "save it again");
    }

    @Test
    void textIsLeftToOtherReaders() throws IOException {
        assertThat(Book.open(Files.writeString(file(), "<week 9>\nid\tduration\n"), warning -> {}))
                .isEmpty();
    }

    private Path file() {
        return folder.resolve("orders.xls");
    }

    private static void assertRefused(Path file, String words) {
        assertThatThrownBy(() -> Books.grids(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(file + ": ")
                .hasMessageContaining(words)
                .hasMessageContaining(".xlsx");
    }
}

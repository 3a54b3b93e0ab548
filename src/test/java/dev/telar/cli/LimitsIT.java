package dev.telar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Input past each limit, given to the jar under a heap of 256 MB. */
class LimitsIT {

    private static final String SHEET = "xl/worksheets/sheet1.xml";

    @TempDir
    Path folder;

    @Test
    void aFileOverTheSizeIsRefused() throws Exception {
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("big.json").toFile(), "rw")) {
            sparse.setLength(500_000_001);
        }

        assertRefused("big.json", "limit of 500 MB");
    }

    @Test
    void tooManyRowsAreRefused() throws Exception {
        Examples.write(folder, "long.csv", "id,duration\n" + "A,1\n".repeat(5_000_000));
        Examples.write(folder, "long.json", "{\"jobs\": [" + "{},".repeat(5_000_000) + "{}]}");

        assertRefused("long.csv", "limit of 5,000,000 rows");
        assertRefused("long.json", "limit of 5,000,000 rows");
    }

    @Test
    void deepNestingIsRefused() throws Exception {
        Examples.write(folder, "deep.json", "{\"jobs\": " + "[".repeat(100_000));

        assertRefused("deep.json", "maximum allowed (1000)");
    }

    @Test
    void aWorkbookThatUnpacksTooLargeIsRefused() throws Exception {
        packSheet("packed.xlsx", new byte[1_000_000], 1_001);

        assertRefused("packed.xlsx", "limit of 1,000 MB");
    }

    @Test
    void aWorkbookOfStrayCellsFarToTheRightIsRefused() throws Exception {
        String rows = IntStream.rangeClosed(1, 20_000)
                .mapToObj(row -> "<row r=\"" + row + "\"><c r=\"XFD" + row + "\"><v>1</v></c></row>")
                .collect(Collectors.joining());
        Workbooks.edit(
                Path.of("data/workshop.xlsx"),
                folder.resolve("wide.xlsx"),
                SHEET,
                xml -> xml.replaceFirst("(?s)<sheetData>.*</sheetData>", "<sheetData>" + rows + "</sheetData>"));

        assertRefused("wide.xlsx", "limit of 20,000,000 cells");
    }

    @Test
    void tooManyFilledCellsAreRefused() throws Exception {
        String row = "<row>" + "<c><v>1</v></c>".repeat(10_000) + "</row>";
        packSheet("full.xlsx", row.getBytes(StandardCharsets.UTF_8), 2_001);

        assertRefused("full.xlsx", "limit of 20,000,000 cells");
    }

    @Test
    void formattedEmptyRowsTakeNoMemory() throws Exception {
        String rows = IntStream.range(100, 100_000)
                .mapToObj(row -> "<row r=\"" + row + "\" s=\"1\" customFormat=\"1\"/>" + " ".repeat(300))
                .collect(Collectors.joining());
        Workbooks.edit(
                Path.of("data/workshop.xlsx"),
                folder.resolve("tall.xlsx"),
                SHEET,
                xml -> xml.replace("</sheetData>", rows + "</sheetData>"));

        assertThat(new Processes(folder).jar("-Xmx48m", "convert tall.xlsx -").out())
                .isEqualTo(Ran.run("convert", "data/workshop.xlsx", "-").out());
    }

    @Test
    void workThatOutlastsAnyCalendarAndHugeNumbersAreRefused() throws Exception {
        String plant = "'start': '2027-03-01', 'machines': [{'id': 'M'}], 'shifts':"
                + " [{'days': 'Mon', 'from': '07:00', 'to': '07:01'}], ";

        Examples.parallelFile(folder, plant + "'jobs': [{'id': 'A', 'duration': 1e6}]");
        assertRefused("orders.json", "the limit is 2,000 years");
        Examples.parallelFile(folder, plant + "'jobs': [{'id': 'A', 'duration': 1e999999999}]");
        assertRefused("orders.json", "the limits are 1e-30 and 1e15");
    }

    @Test
    void tooLittleMemorySaysHowToGiveMore() throws Exception {
        Examples.write(folder, "long.csv", "id,duration\n" + "A,1\n".repeat(1_000_000));

        Ran ran = new Processes(folder).jar("-Xmx32m", "solve long.csv --machines 2");

        assertThat(ran.status()).isEqualTo(3);
        assertThat(ran.err()).contains("out of memory", "-Xmx4g").hasLineCount(1);
    }

    private void assertRefused(String file, String limit) throws Exception {
        Ran ran = new Processes(folder).jar("-Xmx256m", "solve " + file);

        assertThat(ran.err()).contains(file, limit).hasLineCount(1);
        assertThat(ran.status()).isEqualTo(2);
    }

    private void packSheet(String file, byte[] part, int times) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(file)))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry(SHEET));
            for (int written = 0; written < times; written++) {
                zip.write(part);
            }
        }
    }
}

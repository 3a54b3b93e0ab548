package dev.telar.sheet.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which programs write .xlsx. */
class XlsxTest {

    private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final String LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String WORKBOOK = "xl/workbook.xml";
    private static final String RELS = "xl/_rels/workbook.xml.rels";
    private static final String SHEET = "xl/sheet.xml";
    private static final String RECALCULATE = "<calcPr fullCalcOnLoad='1'/>";

    private final Map<String, String> parts = new HashMap<>();

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "formula-zero.xlsx, 1, 2:A|10|3|#FORMULA!",
        "trim.xlsx, 2, 3:J1|11|2027-03-01T13:00",
        "iso-dates.xlsx, 1, 2:J0|10|2027-03-01T12:00",
        "date-format-31.xlsx, 1, 2:J0|10|2027-03-01T12:00",
        "conditional-format.xlsx, 1, 2:J0|10|2027-03-01T12:00",
        "furigana-inline.xlsx, 1, 2:A|赤|10"
    })
    void samplesGiveTheirCells(String name, int index, String row) {
        assertThat(Books.rows(Books.FILES.resolve(name)).get(index)).isEqualTo(row);
    }

    @Test
    void zeroIsNoResultOnlyIfNothingWasCalculated() throws IOException {
        String zero = "<c><v>0</v></c><c><f>A1*2</f><v>0</v></c>";

        assertThat(row(zero, RECALCULATE)).isEqualTo("0|#FORMULA!");
        assertThat(row(zero, "")).isEqualTo("0|0");
        assertThat(row(zero + "<c><f>A1+2</f><v>2</v></c>", RECALCULATE)).isEqualTo("0|0|2");
        assertThat(row("<c><f t='array' ref='A1:B1'>C1:D1</f><v>0</v></c><c><v>0</v></c>", RECALCULATE))
                .isEqualTo("#FORMULA!|#FORMULA!");
    }

    @Test
    void emptyTextIsAResultAndAnEmptyNumberIsNone() throws IOException {
        assertThat(row("<c t='str'><f>TRIM(D1)</f><v/></c><c><f>IF(D1,\"\",5)</f><v/></c><c><f>1</f></c>", ""))
                .isEqualTo("|#FORMULA!|#FORMULA!");
    }

    @ParameterizedTest
    @CsvSource({
        "2027-03-01, 14, 2027-03-01",
        "2027-03-01T00:00:00, 14, 2027-03-01",
        "2027-03-01T00:00:00, 22, 2027-03-01T00:00",
        "2027-03-01T11:59:59.9999Z, 0, 2027-03-01T12:00",
        "06:30:00.000, 20, 6:30",
        "PT26H, 46, 26:00:00",
        "soon, 14, soon"
    })
    void isoCellsFollowTheirFormats(String saved, int format, String text) throws IOException {
        style(format);

        assertThat(row("<c t='d'><v>" + saved + "</v></c>", "")).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "14 15 16 17 27 28 29 30 31 34 35 36 50 51 52 53 54 55 56 57 58 71 72 73 74 81, 46447, 2027-03-01",
        "22 77, 46447, 2027-03-01T00:00",
        "18 20 32 34 52 55 75, 0.03125, 0:45",
        "19 21 33 35 45 46 47 53 56 76 78 79 80, 0.03125, 0:45:00",
        "9 10 67 68, 0.5, 50%",
        "0 1 2 3 4 11 12 37 48 49 59 62 69, 46447, 46447"
    })
    void builtInFormatsGoByTheirIds(String ids, String number, String text) throws IOException {
        for (String id : ids.split(" ", -1)) {
            style(Integer.parseInt(id));

            assertThat(row("<c><v>" + number + "</v></c>", "")).as(id).isEqualTo(text);
        }
    }

    @Test
    void sharedStringsLoseTheirHintsAndEscapes() throws IOException {
        parts.put(
                "xl/sharedStrings.xml",
                "<sst><si><r><t>赤</t></r><r><rPr><b/></rPr><t>_x0041_</t></r><rPh><t>アカ</t></rPh></si></sst>");

        assertThat(row("<c t='s'><v>0</v></c>", "")).isEqualTo("赤A");
    }

    @Test
    void stylesAndReferencesMayBeMissing() throws IOException {
        book(
                "<row><c s='3'><v>1</v></c><c r='C1'><v>2</v></c><c><v>3</v></c></row>"
                        + "<row r='5'/><row><c/><c><v>4</v></c></row>",
                "");

        assertThat(Books.rows(pack())).containsExactly("1:1||2|3", "6:|4");
    }

    @ParameterizedTest
    @CsvSource({"visible, false", "hidden, true", "veryHidden, true"})
    void aSheetMayBeHidden(String state, boolean hidden) throws IOException {
        book("<row><c><v>1</v></c></row>", "");
        edit(WORKBOOK, "<sheet ", "<sheet state='" + state + "' ");

        assertThat(Books.grids(pack())).extracting(Grid::hidden).containsExactly(hidden);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/xl/sheet.xml", "../xl/./Sheet.xml", "sh%65et.xml"})
    void prefixesStrictNamespacesChartsAndOtherLinksDoNotMatter(String target) throws IOException {
        book("<row><c><v>7</v></c></row>", "");
        edit(SHEET, "</sheetData>", "</sheetData><mergeCells><mergeCell ref='A1:B1'/></mergeCells>");
        edit(WORKBOOK, "<sheets>", "<sheets><sheet name='Chart' r:id='chart'/>");
        edit(
                RELS,
                "'sheet.xml'/>",
                "'" + target + "'/><Relationship Id='chart' Type='" + LINKS + "/chartsheet' Target='chart.xml'/>");
        parts.replaceAll((name, xml) -> "\uFEFF"
                + xml.replaceAll("<(/?)", "<$1x:")
                        .replace("xmlns=", "xmlns:x=")
                        .replace(MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")
                        .replace(LINKS, "http://purl.oclc.org/ooxml/officeDocument/relationships"));

        assertThat(Books.rows(pack())).containsExactly("1:7|7");
    }

    @Test
    void anEntityIsNeverRead() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "elsewhere");
        book("<row><c t='str'><v>&other;</v></c></row>", "");
        edit(SHEET, "<worksheet", "<!DOCTYPE worksheet [<!ENTITY other SYSTEM '" + other.toUri() + "'>]><worksheet");

        assertThatThrownBy(() -> Books.rows(pack())).hasMessageContaining("the part xl/sheet.xml is damaged");
    }

    private String row(String cells, String settings) throws IOException {
        book("<row>" + cells + "</row>", settings);
        return Books.rows(pack()).get(0).substring("1:".length());
    }

    private void style(int format) {
        parts.put("xl/styles.xml", "<styleSheet><cellXfs><xf numFmtId='" + format + "'/></cellXfs></styleSheet>");
    }

    private void book(String rows, String settings) {
        parts.put(
                WORKBOOK,
                "<workbook xmlns='" + MAIN + "' xmlns:r='" + LINKS
                        + "'><sheets><sheet name='jobs' r:id='one'/></sheets>" + settings + "</workbook>");
        parts.put(
                RELS,
                "<Relationships xmlns='urn:links'><Relationship Id='one' Type='" + LINKS
                        + "/worksheet' Target='sheet.xml'/></Relationships>");
        parts.put(SHEET, "<worksheet xmlns='" + MAIN + "'><sheetData>" + rows + "</sheetData></worksheet>");
    }

    private void edit(String part, String from, String to) {
        parts.put(part, parts.get(part).replace(from, to));
    }

    private Path pack() throws IOException {
        return Books.zip(folder.resolve("book.xlsx"), parts);
    }
}

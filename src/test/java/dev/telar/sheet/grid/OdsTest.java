package dev.telar.sheet.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only .ods has: counts of equal rows and cells, styles by column, and marks within text. */
class OdsTest {

    private static final String HALF = "office:value-type='float' office:value='0.5'";

    @TempDir
    private Path folder;

    @Test
    void repeatsAreWrittenOutOnlyIfTheyHoldSomething() throws IOException {
        Path file = book("""
                <table-row number-rows-repeated='1000000000'><table-cell number-columns-repeated='16384'/></table-row>
                <table-row-group><table-row number-rows-repeated='2'>
                  <table-cell number-columns-repeated='2'/><table-cell number-columns-repeated='2' HALF/>
                </table-row></table-row-group>""");

        assertThat(Books.rows(file)).containsExactly("1000000001:||0.5|0.5", "1000000002:||0.5|0.5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1000000 | <table-cell number-columns-repeated='100' HALF/>                  | 20,000,000 cells
            1       | <table-cell number-columns-repeated='30000000'/><table-cell HALF/> | 20,000,000 cells
            1       | <table-cell><p><s c='2000000000'/></p></table-cell>               | 1,000 MB
            """)
    void repeatsCountTowardsTheLimits(int rows, String cells, String limit) throws IOException {
        Path file = book("<table-row number-rows-repeated='" + rows + "'>" + cells + "</table-row>");

        assertThatThrownBy(() -> Books.rows(file))
                .hasMessageContaining("book.ods")
                .hasMessageContaining(limit);
    }

    @Test
    void aCellWithNoStyleTakesItsColumnsAndAStyleItsParents() throws IOException {
        Path file = book("""
                <table-column/><table-column default-cell-style-name='child'/>
                <table-row><table-cell number-columns-repeated='3' HALF/></table-row>""");

        assertThat(Books.rows(file)).containsExactly("1:0.5|12:00|0.5");
    }

    @Test
    void commentsAndHintsAreNoPartOfTheText() throws IOException {
        Path file = book("""
                <table-row><table-cell><annotation><p>Ask Ana</p></annotation>
                <p>a<s c='2'/><span>b</span><ruby><ruby-base>赤</ruby-base><ruby-text>アカ</ruby-text></ruby></p>
                </table-cell></table-row>""");

        assertThat(Books.rows(file)).containsExactly("1:a  b赤");
    }

    @Test
    void aFormulaMayLackItsResultOrHaveAnErrorOfItsOwn() throws IOException {
        Path file = book("""
                <table-row><table-cell formula='of:=1'/><table-cell formula='of:=A'><p>Err:502</p></table-cell>
                <table-cell office:value-type='boolean' office:boolean-value='true'/></table-row>""");

        assertThat(Books.rows(file)).containsExactly("1:#FORMULA!|#VALUE!|true");
    }

    private Path book(String rows) throws IOException {
        return Books.zip(folder.resolve("book.ods"), Map.of("content.xml", """
                <document-content xmlns:office='urn:oasis:names:tc:opendocument:xmlns:office:1.0'><automatic-styles>
                <time-style name='clock'><hours/><text>:</text><minutes/></time-style>
                <style name='parent' family='table-cell' data-style-name='clock'/>
                <style name='child' family='table-cell' parent-style-name='parent'/>
                </automatic-styles><body><spreadsheet><table name='jobs'>%s</table></spreadsheet></body>
                </document-content>""".formatted(rows.replace("HALF", HALF))));
    }
}

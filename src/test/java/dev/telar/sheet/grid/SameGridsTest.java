package dev.telar.sheet.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The same workbooks, as LibreOffice saves them in each format. */
class SameGridsTest {

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"week.xls", "week.ods"})
    void aPlannersWorkbookIsTheSameWhateverItsFormatAndName(String name) throws IOException {
        Path misnamed = Files.copy(Books.FILES.resolve(name), folder.resolve("week.csv"));

        assertThat(Books.grids(misnamed))
                .hasSize(9)
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("place")
                .isEqualTo(Books.grids(Books.FILES.resolve("week.xlsx")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"kinds.xlsx", "kinds.xls", "kinds.ods", "kinds-1904.xlsx", "kinds-1904.xls", "kinds-1904.ods"})
    void everyKindOfCellIsReadAsItShows(String name) {
        List<Grid> grids = Books.grids(Books.FILES.resolve(name));

        assertThat(String.join("\n", Books.rows(grids.get(0)))).isEqualTo("""
                1:date|2027-03-01
                2:moment|2027-03-01T12:00
                3:midnight|2027-03-01T00:00
                4:clock|0:45
                5:odd clock|0:45:10
                6:afternoon|14:30
                7:seconds|0:45:00
                8:short|0:02:00
                9:elapsed|26:00
                10:minutes|1:30:00
                11:sections|2027-03-02
                12:percent|85.5%
                13:zeros|007
                14:prefix|OP-0007
                15:inner|012-34
                16:unit|2.5 h
                17:general unit|90 min
                18:thousands|1250.5
                19:money|12.5
                20:scientific|1500
                21:fraction|1.5
                22:negative|-3
                23:sum|0.3
                24:zero|0
                25:text|ab
                26:empty
                27:division|#DIV/0!
                28:missing|#N/A
                29:truth|true
                30:test|false
                31:later|2027-03-02
                32:spaces|a  b & c
                ñ""");
        assertThat(grids.get(0).lines().get(15).at(1)).isEqualTo(Grid.Value.ofNumber("2.5 h", "2.5", "h"));
        assertThat(Books.rows(grids.get(1)))
                .containsExactly("1:Title", "2:Polo|5|5|x", "3:Polo|5|5|y", "5:1|1", "6:1|1");
        assertThat(grids).extracting(Grid::hidden).containsExactly(false, true);
    }
}

package dev.telar.sheet.grid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.parallel.io.ParallelTables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Folders of the CSV files that spreadsheets export. */
class CsvFolderTest {

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            week-Lines,week-Orders,week-Summary   | Lines,Orders,Summary    | true
            Plan 9 - Lines,Plan 9 - Orders        | Lines,Orders            | true
            2027-03-01-Orders,2027-03-01-Set-ups  | Orders,Set-ups          | true
            week-Orders                           | Orders                  | true
            plant-a,plant-b                       | plant-a,plant-b         | false
            a-jobs,b-jobs                         | a-jobs,b-jobs           | false
            jobs,week-Lines                       | jobs,week-Lines         | true
            """)
    void theWorkbooksNameIsDroppedWhereThatNamesMoreTables(String files, String names, boolean problem)
            throws IOException {
        for (String file : files.split(",", -1)) {
            Files.writeString(folder.resolve(file + ".csv"), "id\nA\n");
        }
        Files.writeString(folder.resolve("~lock.csv"), "id\n");

        assertThat(Books.grids(folder)).extracting(Grid::name).containsExactly(names.split(",", -1));
        assertThat(Book.isProblemFolder(folder, List.of(ParallelTables.SCHEMA))).isEqualTo(problem);
    }
}

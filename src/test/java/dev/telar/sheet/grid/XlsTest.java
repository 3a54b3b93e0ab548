package dev.telar.sheet.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Workbooks in .xls that a program wrote. */
class XlsTest {

    private final HSSFWorkbook book = new HSSFWorkbook();
    private final HSSFRow row = book.createSheet("jobs").createRow(0);

    @TempDir
    private Path folder;

    @Test
    void zeroIsNoResultUntilSomethingIsCalculated() throws IOException {
        row.createCell(0).setCellFormula("1-1");
        row.createCell(1).setCellFormula("1+1");
        assertThat(Books.rows(save())).containsExactly("1:#FORMULA!|#FORMULA!");

        book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        assertThat(Books.rows(save())).containsExactly("1:0|2");
    }

    @Test
    void builtInFormatsTruthsErrorsAndVeryHiddenSheetsAreRead() throws IOException {
        HSSFCellStyle date = book.createCellStyle();
        date.setDataFormat((short) 31);
        row.createCell(0).setCellValue(46_447);
        row.getCell(0).setCellStyle(date);
        row.createCell(1).setCellValue(true);
        row.createCell(2).setCellErrorValue(FormulaError.REF);
        book.setSheetVisibility(0, SheetVisibility.VERY_HIDDEN);

        assertThat(Books.rows(save())).containsExactly("1:2027-03-01|true|#REF!");
        assertThat(Books.grids(save())).extracting(Grid::hidden).containsExactly(true);
    }

    @Test
    void aPasswordIsRefused() throws IOException {
        Biff8EncryptionKey.setCurrentUserPassword("shut");
        Path file;
        try {
            file = save();
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }

        assertThatThrownBy(() -> Books.grids(file)).hasMessageContaining("book.xls: this file has a password");
    }

    private Path save() throws IOException {
        Path file = folder.resolve("book.xls");
        book.write(file.toFile());
        return file;
    }
}

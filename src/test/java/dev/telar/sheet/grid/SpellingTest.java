package dev.telar.sheet.grid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.model.Unit;
import dev.telar.sheet.text.DateText;
import dev.telar.sheet.text.NumberText;
import dev.telar.sheet.text.Weekdays;
import java.math.BigDecimal;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Single cells as people type them. */
class SpellingTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1250      | 1250    | 1250
            1.250     | 1.250   | 1250
            1,250.5   | 1250.5  |
            1.250,5   |         | 1250.5
            1 250,5   |         | 1250.5
            0.125     | 0.125   |
            1.234.567 |         | 1234567
            80%       | 0.8     | 0.8
            12,5 %    |         | 0.125
            $ 12.50   | 12.5    |
            1.5E+3    | 1500    |
            12,34,56  |         |
            about 3   |         |
            """)
    void aNumberIsReadWithAPointOrAComma(String text, BigDecimal withPoint, BigDecimal withComma) {
        assertThat(NumberText.number(text, true).map(BigDecimal::doubleValue))
                .isEqualTo(Optional.ofNullable(withPoint).map(BigDecimal::doubleValue));
        assertThat(NumberText.number(text, false).map(BigDecimal::doubleValue))
                .isEqualTo(Optional.ofNullable(withComma).map(BigDecimal::doubleValue));
    }

    @ParameterizedTest
    @CsvSource({"1:30, 90", "0:00:45, 0.75", "26:00, 1560", "2 h, 120", "90 seg, 1.5", "7, 7"})
    void aDurationComesOutInTheProblemsUnit(String text, BigDecimal minutes) {
        assertThat(NumberText.duration(text, true, Unit.MINUTES, Unit.MINUTES).orElseThrow())
                .isEqualByComparingTo(minutes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            27/08/2027                     | 2027-08-27       |
            8/27/27                        |                  | 2027-08-27
            03.04.2027                     | 2027-04-03       | 2027-03-04
            12-dic-27                      | 2027-12-12       | 2027-12-12
            3 de setiembre de 2027         | 2027-09-03       | 2027-09-03
            Fri, Aug 27th, 2027            | 2027-08-27       | 2027-08-27
            2027/8/2 7:05                  | 2027-08-02T07:05 | 2027-08-02T07:05
            27/08/2027 02:30:00 p. m.      | 2027-08-27T14:30 |
            mar, 2 mar. 2027 12:00 AM      | 2027-03-02T00:00 | 2027-03-02T00:00
            31/02/2027                     |                  |
            12-dic                         |                  |
            1,234.56                       |                  |
            """)
    void aDateIsReadDayFirstOrMonthFirst(String text, String dayFirst, String monthFirst) {
        assertThat(DateText.date(text, true)).isEqualTo(Optional.ofNullable(dayFirst));
        assertThat(DateText.date(text, false)).isEqualTo(Optional.ofNullable(monthFirst));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Lun-Sáb | Mon-Sat",
                "de lunes a viernes | Mon-Fri",
                "L-V | Mon-Fri",
                "L,M,M,J,V | Mon,Tue,Wed,Thu,Fri",
                "L-M-X-J-V | Mon,Tue,Wed,Thu,Fri",
                "LMXJV | Mon,Tue,Wed,Thu,Fri",
                "Lun-Mié-Vie | Mon,Wed,Fri",
                "lunes a feriado | lunes a feriado",
                "mié y dom | Wed,Sun",
                "Monday to Friday | Mon-Fri"
            })
    void weekdaysMayBeSpanish(String text, String days) {
        assertThat(Weekdays.spell(text)).isEqualTo(days);
        assertThat(Weekdays.hasLoneM(text)).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "OP-"0000        | 7     | OP-0007
            000\\-00          | 1234  | 012-34
            0.0" h";"none"   | 2.5   | 2.5 h
            "OP"General      | 7     | OP7
            0.00E+00         | 1500  | 1500
            _(#,##0_);(#,##0) | 1500 | 1500
            """)
    void aNumberCellKeepsTheTextOfItsFormat(String format, BigDecimal number, String text) {
        Grid.Value value = CellFormat.of(170, format).show(number, false);

        assertThat(value.text()).isEqualTo(text);
        assertThat(value.number()).isEqualTo(number.toPlainString());
    }
}

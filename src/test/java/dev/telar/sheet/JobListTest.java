package dev.telar.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.model.BadInputException;
import dev.telar.model.ReadOptions;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.ParallelProblem;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A lone job list, saved in the ordinary ways. */
class JobListTest {

    private static final String PLAIN = """
            id,product,quantity,duration,due
            007,Camisón,1200,90.5,2027-08-27
            A-2,Polo,80,1250,2027-12-12
            """;
    private static final ReadOptions TWO =
            ReadOptions.defaults().withMachines(2).withSetting("start", "2027-08-02");

    @TempDir
    private Path folder;

    private final List<String> warnings = new ArrayList<>();

    static Stream<String> spellings() {
        return Stream.of(
                "order_id\tSKU\tQty\tDuration\tdue_date\n"
                        + "007\tCamisón\t1,200\t90.5\t8/27/2027\nA-2\tPolo\t80\t1,250\t12/12/2027\n",
                "Pedidos de agosto;;;;\n\nNº Pedido;PRODUCTO;Cantidad;Duración;Fecha de entrega\r\n"
                        + "007;Camisón;1.200;90,5;27/08/2027\r\n;;;;\r\nA-2;Polo;80;1.250;12-dic-27\r\n",
                "sep=;\n;due;id;product;quantity;Duration (h)\n"
                        + ";27.8.27;007;Camisón;1200;1:30:30\n;12.12.27;A-2;Polo;80;20:50\n",
                "id, product, quantity, duration_seconds, due\n"
                        + "007, \"Camisón\", 1200, 5430, 2027-08-27\nA-2, Polo, 80, 75000, 2027-12-12\n",
                PLAIN + "Total,,1280,1340.5,\n");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everySpellingAndEncodingGivesTheSameJobs(String text) throws IOException {
        List<Job> plain = read(PLAIN, TWO).jobs();
        for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
            Path file = Files.write(folder.resolve("pedidos.txt"), text.getBytes(encoding));
            assertThat(((ParallelProblem) Telar.read(file, TWO)).jobs())
                    .as(encoding)
                    .isEqualTo(plain);
        }
        assertThat(plain.get(0).id()).isEqualTo("007");
        assertThat(plain.get(0).due()).isEqualTo(26 * 86_400L);
    }

    @Test
    void mapNamesAnyOtherHeaderAndTheRestTravelWithTheOrder() {
        String text = "poNo,Customer,minutes,poETA,Notes\nA,ACME,5,2027-08-03,x\nB,ACME,7,2027-08-03,y\n";

        ParallelProblem problem = read(text, TWO.withMapping("due", "poETA").withMapping("id", "poNo"));

        assertThat(problem.jobs())
                .extracting(Job::id, Job::duration, Job::due)
                .contains(tuple("B", BigDecimal.valueOf(7), 2 * 86_400L));
        assertThat(problem.jobs().get(0).details())
                .containsExactly(Map.entry("Customer", "ACME"), Map.entry("Notes", "x"));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id;duration~A;1.250 | column B: duration: "1.250" could be 1.25 or 1250. Say which with the setting
            id;duration;due~A;1;03/04/2028 | line 2, column C: due: "03/04/2028" could be 2028-04-03 or 2028-03-04
            id;duration~A;1,5~B;2.5 | "2.5" and "1,5" in row 2 need different values of decimalMark
            id;duration;due~A;1;13/4/28~B;1;4/13/28 | need different values of dateOrder
            id,duration~A,1,5 | line 2, column C: "5" is beyond the last column
            id,duration,relase~A,1,2027-08-03 | If so, add --map release=relase; if not, --map release="".
            order,po,duration~A,B,1 | "order" and "po" could both be id
            ref interna,duration~A,1 | as in --map id="ref interna"
            id;time~A;1~B;2~Semana 2~id;time;sku~C;5;X | line 5: this row and row 1 are both headers of jobs
            id;Tiempo (min/ud)~A;2 | is a time for each piece, and this row has no number for quantity
            id;Tiempo (uds/h)~A;2 | the unit in "Tiempo (uds/h)" does not fit
            id;Tiempo (h/semana)~A;2 | does not fit
            id,duration~,1 | line 2, column A: id: the value is missing
            id,duration~#N/A,1 | is a spreadsheet's error
            id,duration~"A,1~B,2 | line 2: a quote seems to open here
            """)
    void aDoubtIsRefusedWithItsCellAndWhatSettlesIt(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('~', '\n'), TWO))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Pedido;Cantidad;Tiempo (min/ud)~A;500;2       | 1000           |
            Pedido;Cantidad;Tiempo (s/100 uds)~A;300;20   | 1              |
            Pedido;Tiempo (h/pedido)~A;2                  | 120            |
            Orden de trabajo~Planta 2~id;time~A;2         | 2              |
            id;time~A;10,3~B;20,3~C;5,3~Total;36          | 10.3 20.3 5.3  |
            id;time~A;10~B;20~Total semana 12;30          | 10 20          | holds totals
            id;time~A;10~B;20~Total;30~Promedio;15        | 10 20          | holds totals
            id;time~A;10~Subtotal;10~B;20                 | 10 20          |
            id;time~A;10~Total Gas;15~B;20                | 10 15 20       | "Total Gas" was read as an id
            id;time;Weight (kg)~A;10;300                  | 10             |
            id;time;Peso~A;10;3                           | 10             | "Peso" was read as the weight
            Tiempos en horas~id;time~A;10                 | 10             | a unit, which was not used
            """)
    void unitsAreConvertedAndTotalsLeftOutOrElseNamed(String text, String minutes, String warning) {
        assertThat(read(text.replace('~', '\n'), TWO).jobs())
                .extracting(job -> String.valueOf(job.duration()))
                .containsExactly(minutes.split(" "));
        assertThat(warnings.isEmpty()).isEqualTo(warning == null);
        assertThat(warnings).allSatisfy(each -> assertThat(each).contains(warning));
    }

    @ParameterizedTest
    @CsvSource({"Horas máquina, 120", "min/ud, 10", "Tiempo por pieza (h), 600", "Second pass, 2"})
    void aMappedHeaderKeepsItsUnit(String header, BigDecimal minutes) {
        assertThat(read("id;qty;" + header + "\nA;5;2\n", TWO.withMapping("duration", header))
                        .jobs()
                        .get(0)
                        .duration())
                .isEqualByComparingTo(minutes);
    }

    @Test
    void theSettingsSettleADoubt() {
        Job job = read(
                        "id;duration;due\nA;1.250;03/04/2028\n",
                        TWO.withSetting("decimalMark", ",").withSetting("dateOrder", "mdy"))
                .jobs()
                .get(0);

        assertThat(job.duration()).isEqualByComparingTo("1250");
        assertThat(job.due()).isEqualTo(216 * 86_400L);
    }

    @Test
    void aListWithoutMachinesSaysWhatItNeedsAndAMapThatNamesNothingIsRefused() {
        assertThatThrownBy(() -> read("id,duration\nA,1\n", ReadOptions.defaults()))
                .hasMessageContaining("needs --machines N");
        assertThatThrownBy(() -> read(PLAIN, TWO.withMapping("due", "ETA")))
                .hasMessageContaining("no header or sheet \"ETA\"");
    }

    private ParallelProblem read(String text, ReadOptions options) {
        return (ParallelProblem)
                Telar.read(Examples.write(folder, "jobs.csv", text), options.withWarnings(warnings::add));
    }

    @Test
    void aRowMayBeWiderThanAWorkbooksAndOnlyItsFirstColumnsTravel() {
        String headers =
                IntStream.range(0, 17_000).mapToObj(column -> ",extra" + column).collect(Collectors.joining());

        assertThat(read("id,duration" + headers + "\nA,1" + ",x".repeat(17_000) + "\n", TWO)
                        .jobs())
                .singleElement()
                .satisfies(job -> assertThat(job.details()).hasSize(100));
        assertThat(warnings).isEmpty();
    }
}

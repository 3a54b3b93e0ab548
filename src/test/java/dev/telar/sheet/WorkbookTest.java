package dev.telar.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.flowshop.model.FlowShopProblem;
import dev.telar.model.BadInputException;
import dev.telar.model.Problem;
import dev.telar.model.ReadOptions;
import dev.telar.model.Result;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.ParallelProblem;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks with the cells that a spreadsheet makes, and the ways between all forms of a problem. */
class WorkbookTest {

    @TempDir
    private Path folder;

    @Test
    void datesTimesPercentagesNumericIdsMergesAndFormulasAreReadAsTheyShow() throws IOException {
        Path file = orders();
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Path sheet = zip.getPath("xl/worksheets/sheet1.xml");
            Files.writeString(sheet, Files.readString(sheet).replace("</f>", "</f><v>45</v>"));
        }

        ParallelProblem problem =
                (ParallelProblem) Telar.read(file, ReadOptions.defaults().withMachines(1));

        assertThat(problem.jobs())
                .extracting(
                        Job::id,
                        Job::product,
                        job -> job.duration().doubleValue(),
                        Job::due,
                        job -> job.weight().doubleValue())
                .containsExactly(
                        tuple("007", "Camisón", 90.0, 2 * 86_400L, 0.8),
                        tuple("4500012345", "Camisón", 45.0, 86_400L + 14 * 3_600, 1.0),
                        tuple("OP-0007", "Polo", 150.0, null, 1.0));
    }

    @Test
    void aFormulaThatWasNeverCalculatedIsRefusedWithItsSheetAndCell() throws IOException {
        Path file = orders();

        assertThatThrownBy(() -> Telar.read(file, ReadOptions.defaults().withMachines(1)))
                .hasMessageContaining(
                        "orders.xlsx, sheet Hoja1, cell C5: duration: this formula was saved without its result");
    }

    @Test
    void aFileThatIsNoWorkbookSaysWhatToDo() throws IOException {
        Path cut = Files.write(folder.resolve("cut.xlsx"), Arrays.copyOf(Files.readAllBytes(orders()), 900));
        Path old = Files.write(folder.resolve("old.xls"), new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0});

        assertThatThrownBy(() -> Telar.read(cut))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("save it again");
        assertThatThrownBy(() -> Telar.read(old)).hasMessageContaining("save it again");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "workshop",
                "garment-plant",
                "molding-plant",
                "sheet-metal-shop",
                "print-shop",
                "injection-plant",
                "failing-machine"
            })
    void eachExampleGivesTheSamePlanAsJsonWorkbookAndFolder(String name) throws IOException {
        Path json = Path.of("data", name + ".json");
        Telar.convert(json, ReadOptions.defaults(), folder.resolve("tables"));
        List<String> plans = new ArrayList<>();

        for (Path form : List.of(json, Path.of("data", name + ".xlsx"), folder.resolve("tables"))) {
            Problem problem = Telar.read(
                    form,
                    ReadOptions.defaults()
                            .withWarnings(warning -> assertThat(warning).isNull()));
            Telar.write(Telar.solve(problem, Examples.steps(0)), folder.resolve("plan.csv"));
            plans.add(Files.readString(folder.resolve("plan.csv")));
        }

        assertThat(plans).containsOnly(plans.get(0));
    }

    static Stream<Path> problems() throws IOException {
        return Files.list(Examples.CASES)
                .filter(file -> file.getFileName().toString().matches("(?!bad-).*\\.json"))
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("problems")
    void convertingThroughEveryFormLosesNothing(Path problem) throws IOException {
        assertThat(roundTrip(problem)).isEqualTo(Files.readString(convert(problem, "direct.json")));
    }

    @Test
    void oddIdsAndLongNumbersComeBackAsTyped() throws IOException {
        List<String> ids = List.of(
                "=SUM(A1)",
                "<script>",
                "007",
                "1.250",
                "+34",
                "@x",
                "'=a",
                "_x0041_",
                "a\\\"b;c,d",
                "Total",
                "2027-03-01",
                "1E5",
                "-");
        String jobs = ids.stream()
                .map(id -> "{\"id\": \"" + id + "\", \"duration\": 1.125, \"quantity\": 0.30000000000000004}")
                .collect(Collectors.joining(","));
        Path problem = Examples.write(
                folder,
                "odd.json",
                "{\"type\": \"parallel\", \"name\": \"=1+1\", \"machines\": [{\"id\": \"-1\"}], \"jobs\": [" + jobs
                        + "]}");
        Result result = Telar.solve(Telar.read(problem), Examples.steps(1));

        assertThat(roundTrip(problem)).isEqualTo(Files.readString(convert(problem, "direct.json")));
        for (String name : List.of("plan.xlsx", "plan.csv")) {
            Telar.write(result, folder.resolve(name));
            assertThat(Telar.check(result.plan().problem(), folder.resolve(name))
                            .plan())
                    .isEqualTo(result.plan());
        }
        assertThat(Files.readString(folder.resolve("tables/jobs.csv")))
                .contains("'=SUM(A1)")
                .doesNotContainPattern("(?m)^[=+@-]");
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("plan.xlsx"));
                Stream<Path> sheets = Files.list(zip.getPath("xl/worksheets"))) {
            assertThat(sheets.filter(Files::isRegularFile))
                    .isNotEmpty()
                    .allSatisfy(sheet -> assertThat(Files.readString(sheet)).doesNotContain("<f>"));
        }
    }

    @Test
    void idsThatLookLikeUnitsHeadersErrorsOrTotalsComeBack() throws IOException {
        Path problem = Examples.write(folder, "shop.json", """
                {"type": "flowshop", "name": "value", "machines": [{"id": "Oven (h)"}, {"id": "id"}, {"id": "job"}],
                 "jobs": [{"id": "#N/A", "durations": [1, 2, 3]}, {"id": "'Total", "durations": [1, 2, 3]},
                   {"id": "Total", "durations": [2, 4, 6]}]}""");

        assertThat(roundTrip(problem)).isEqualTo(Files.readString(convert(problem, "direct.json")));
    }

    @Test
    void aBenchmarkLayoutConvertsToo() {
        Path layout = Examples.write(folder, "shop.txt", "2 3\n1 2 3\n4 5 6\n");

        assertThat(((FlowShopProblem) Telar.read(convert(layout, "shop.xlsx"))).jobs())
                .isEqualTo(((FlowShopProblem) Telar.read(layout)).jobs());
    }

    private String roundTrip(Path problem) throws IOException {
        return Files.readString(convert(convert(convert(problem, "book.xlsx"), "tables"), "back.json"));
    }

    private Path convert(Path from, String to) {
        Telar.convert(from, ReadOptions.defaults(), folder.resolve(to));
        return folder.resolve(to);
    }

    private Path orders() throws IOException {
        Path file = folder.resolve("orders.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "Test", "1.0")) {
            Worksheet jobs = book.newWorksheet("Hoja1");
            jobs.value(0, 0, "Pedidos de la semana");
            jobs.range(0, 0, 0, 4).merge();
            List<String> header = List.of("Pedido", "Producto", "Duración", "Fecha de entrega", "Importancia");
            header.forEach(name -> jobs.value(2, header.indexOf(name), name));
            put(jobs, 3, 0, 7, "000");
            jobs.value(3, 1, "Camisón");
            jobs.range(3, 1, 4, 1).merge();
            put(jobs, 3, 2, 1.5 / 24, "[h]:mm");
            put(jobs, 5, 0, 7, "\\O\\P\\-0000");
            jobs.value(5, 1, "Polo");
            put(jobs, 5, 2, 2.5, "0.0\\ \\h");
            put(jobs, 3, 3, 46_448, "[$-C0A]dd\\-mmm\\-yy;@");
            put(jobs, 3, 4, 0.8, "0%");
            put(jobs, 4, 0, 4_500_012_345L, "General");
            jobs.formula(4, 2, "40+5");
            put(jobs, 4, 3, 46_448 + 14 / 24.0, "dd/mm/yyyy hh:mm");
            Worksheet settings = book.newWorksheet("CONFIGURACIÓN");
            settings.value(0, 0, "Inicio");
            put(settings, 0, 1, 46_447, "d/m/yyyy");
        }
        return file;
    }

    private static void put(Worksheet sheet, int row, int column, Number value, String format) {
        sheet.value(row, column, value);
        sheet.style(row, column).format(format).set();
    }
}

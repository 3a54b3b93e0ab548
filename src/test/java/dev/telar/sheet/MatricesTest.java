package dev.telar.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.flowshop.model.FlowShopProblem;
import dev.telar.model.Problem;
import dev.telar.model.ReadOptions;
import dev.telar.molds.model.Fit;
import dev.telar.molds.model.MoldsProblem;
import dev.telar.molds.model.Rate;
import dev.telar.parallel.model.JobDuration;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Setup;
import dev.telar.sheet.text.Vocabulary;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that are laid out as matrices, in folders of CSV files. A ~ ends a line. */
class MatricesTest {

    private static final String[] PLANT = {
        "Máquinas", "Línea~L1~L2", "Pedidos", "pedido;producto;duración~1;polo;10~2;parka;20"
    };

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                ";polo;parka~L1;80%;~L2;100%;50%",
                "Eficiencias 2027~~producto;L1;L2;Nota~polo;0,8;1;ok ya~parka;-;0,5;",
                "línea;producto;Eficiencia (%)~L1;polo;80~L2;polo;100~L2;parka;50"
            })
    void anEfficiencyMatrixMayLieEitherWayAndABlankMeansCannot(String text) {
        ParallelProblem problem = (ParallelProblem) read(PLANT, "eficiencias", text);

        assertThat(problem.efficiencies().stream()
                        .map(row -> row.machine() + " " + row.product() + " " + row.efficiency()))
                .containsExactlyInAnyOrder("L1 polo 0.8", "L2 polo 1", "L2 parka 0.5");
        assertThat(problem.durationRule().canRun(1, 0)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"de / a;polo;parka~(vacía);1;2~polo;;3~parka;4;", "to;inicio;polo;parka~polo;1;;4~parka;2;3;"})
    void aSetupMatrixGoesFromItsRowsUnlessItsCornerSaysOtherwise(String text) {
        assertThat(((ParallelProblem) read(PLANT, "setups", text)).setups())
                .containsExactlyInAnyOrder(
                        new Setup(null, null, "polo", 1_000),
                        new Setup(null, null, "parka", 2_000),
                        new Setup(null, "polo", "parka", 3_000),
                        new Setup(null, "parka", "polo", 4_000));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cambios  | Desde;A;B~A;;2~B;;                        | "duration":2}
            cambios  | Horas;A;B~A;;2~B;;                        | "duration":120}
            cambios  | Tiempos de cambio (horas)~;A;B~A;;2~B;;   | "duration":120}
            cambios  | Desde;A;Tiempo~A;B;2                      | "from":"A","to":"B","duration":2}
            products | sku;Tiempo estándar (h/1000 uds)~A;2~B;1  | "unitTime":0.12}
            ajustes  | unidad;;horas                             | "timeUnit":"hours"
            ajustes  | Nombre;Valor;Nota~inicio;;a date~name;value | "name":"value"
            """)
    void aTableIsReadInTheUnitThatItStates(String name, String text, String json) throws IOException {
        read(new String[] {"machines", "id~M", "jobs", "id;product;time~1;A;1~2;B;1"}, name, text);

        assertThat(json()).contains(json);
    }

    @Test
    void hoursAvailableAndSecondsForAPieceAreConverted() throws IOException {
        String[] plant = {
            "piezas", "pieza;demanda~tapa;9", "moldes", "molde~F1", "maquinas", "Máquina;Horas disponibles~M1;40"
        };
        read(plant, "rates", "pieza;molde;Cadencia (s/pieza)~tapa;F1;20");

        assertThat(json()).contains("\"available\":2400}", "\"rate\":3}");
        assertThatThrownBy(() -> read(plant, "rates", "pieza;molde;Cadencia (s)~tapa;F1;20"))
                .hasMessageContaining("Give a rate, as in (pcs/h)");
    }

    @Test
    void aSettingMayHaveItsUnitBesideIt() throws IOException {
        read(
                new String[] {"parts", "id;demand;cost~A;1;3"},
                "ajustes",
                "Parámetro;Valor;Unidad~MTTF;100;horas~MTTR;2;~capacidad;600;uds/h");

        assertThat(json()).contains("\"capacity\":10,", "\"meanTimeToFailure\":6000,", "\"meanTimeToRepair\":2,");
    }

    @ParameterizedTest
    @CsvSource({"corte_h;costura_min, '[60, 2]'", "line_c;line_d, '[1, 2]'", "Horno (h);Segundo horno, '[60, 2]'"})
    void aUnitOutsideBracketsCountsIfEveryMachineHasOne(String machines, String times) {
        FlowShopProblem problem = (FlowShopProblem) read(new String[0], "shop", "job;" + machines + "~A;1;2");

        assertThat(problem.jobs().get(0).durations()).hasToString(times);
    }

    @Test
    void aLoneMCouldBeEitherOfTwoDays() {
        assertThatThrownBy(() -> read(PLANT, "turnos", "días;desde;hasta~L,M,V;7:00;15:00"))
                .hasMessageContaining("the M in \"L,M,V\" could be martes or miércoles");
    }

    @Test
    void aSetupMatrixMayHaveRowsForOneMachine() {
        assertThat(((ParallelProblem) read(PLANT, "setups", "machine;from;polo;parka~L1;polo;;3~;parka;4;")).setups())
                .containsExactly(new Setup("L1", "polo", "parka", 3_000), new Setup(null, "parka", "polo", 4_000));
    }

    @Test
    void whenBothSidesHaveTheSameIdsTheCornerMustTell() {
        String[] numbered = {"machines", "id~1~2", "jobs", "id~1~2"};

        assertThat(((ParallelProblem) read(numbered, "durations", "machine,1,2~1,5,6~2,7,8")).durations())
                .contains(new JobDuration("2", "1", BigDecimal.valueOf(6)));
        assertThatThrownBy(() -> read(numbered, "durations", ",1,2~1,5,6~2,7,8"))
                .hasMessageContaining("line 1, column A: the labels of both sides could be machines");
    }

    @Test
    void moldsHaveMatricesOfRatesAndFits() {
        String[] plant = {
            "ajustes",
            "Parámetro;Valor~Unidad de tiempo;horas",
            "piezas",
            "pieza;demanda~tapa;1500",
            "moldes",
            "molde;Preparación (min)~F1;30~F2;45",
            "maquinas",
            "máquina;disponible~M1;8:00~M2;24",
            "velocidades",
            ";F1;F2~tapa;100;"
        };

        MoldsProblem problem = (MoldsProblem) read(plant, "compatibilidad", ";M1;M2~F1;x;~F2;no;Sí");

        assertThat(problem.fits()).containsExactly(new Fit("F1", "M1"), new Fit("F2", "M2"));
        assertThat(problem.rates()).containsExactly(new Rate("tapa", "F1", BigDecimal.valueOf(100), BigDecimal.ZERO));
        assertThat(problem.molds().get(1).setup()).isEqualByComparingTo("0.75");
        assertThatThrownBy(() -> read(plant, "compatibilidad", ";M1;M2~F1;;~F2;;"))
                .hasMessageContaining("the matrix has no entry");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "job,cut,sew~A,1,2.5~B,3,0",
                "Taller~~;cut;sew;Total~A;1;2,5;3,5~B;3;0;3",
                "No.,Trabajo,cut,sew,Notes~1,A,1,2.5,rush~2,B,3,0,",
                "machine\tA\tB~cut\t1\t3~sew\t2.5\t0",
                "Máquinas;A;B~cut;1;3~sew;2,5;0",
                "job;cut;sew~A;60 s;2,5 min~B;3 min;0 h",
                "Tiempo (s)~Pedido;cut;sew~A;60;150~B;180;0",
                "job;cut;sew;Tiempo total~A;1;2,5;3,5~B;3;0;3~Total horas;4;2,5;6,5"
            })
    void aLoneMatrixIsAFlowShop(String text) {
        FlowShopProblem problem =
                (FlowShopProblem) Telar.read(Examples.write(folder, "shop.csv", text.replace('~', '\n')));

        assertThat(problem.machines()).containsExactly("cut", "sew");
        assertThat(problem.jobs()).hasToString("[FlowJob[id=A, durations=[1, 2.5]], FlowJob[id=B, durations=[3, 0]]]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A,1,2~B,3,4            | is not the header of the jobs' ids
            cut,sew~1,2~3,4        | is not the header of the jobs' ids
            job,cut~A,1~job,a,b,c~B,1,2,4 | this row and row 1 are both headers
            job,cut,sew~A,1,~B,3,4 | line 2, column C: the time of "A" on "sew" is missing
            job,cut,sew~A,1,2~B,3,x | line 3, column C: "x" is not a time
            """)
    void aMatrixThatWouldLoseARowOrAColumnIsRefused(String text, String message) {
        assertThatThrownBy(() -> Telar.read(Examples.write(folder, "shop.csv", text.replace('~', '\n'))))
                .hasMessageContaining(message);
    }

    @Test
    void aLoneListOfPartsIsAHedgingProblem() {
        Path file = Examples.write(folder, "list.csv", "Pieza;Demanda;Coste\nA;4;3\n");
        ReadOptions machine = ReadOptions.defaults()
                .withSetting("capacity", "10")
                .withSetting("meanTimeToFailure", "8")
                .withSetting("meanTimeToRepair", "2");

        assertThat(Telar.solve(Telar.read(file, machine), Examples.steps(1)).objective())
                .isEqualByComparingTo("153.6");
    }

    private String json() throws IOException {
        Telar.convert(folder, ReadOptions.defaults(), folder.resolve("out.json"));
        return Files.readString(folder.resolve("out.json")).replaceAll("\\s", "");
    }

    private Problem read(String[] files, String name, String text) {
        for (int i = 0; i < files.length; i += 2) {
            Examples.write(folder, Vocabulary.key(files[i]) + ".csv", files[i + 1].replace('~', '\n'));
        }
        Examples.write(folder, name + ".csv", text.replace('~', '\n'));
        return Telar.read(folder);
    }
}

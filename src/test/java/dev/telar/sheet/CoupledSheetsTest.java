package dev.telar.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.model.BadInputException;
import dev.telar.model.Problem;
import dev.telar.model.ReadOptions;
import dev.telar.parallel.PlantFacts;
import dev.telar.parallel.model.ParallelProblem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The ways in which plants write routes, molds and crews. Each is held against the plainest way to say the same. */
class CoupledSheetsTest {

    private static final String START = "# settings: start,2027-03-01T07:00 ";
    private static final String LINES = "# machines: id~L1~L2 ";
    private static final String SHOP = "# machines: id,group~Saw,~S1,Sew~S2,Sew~Box, ";
    private static final String ORDERS = "jobs: id,product,quantity~A,P,10~B,Q,20 ";
    private static final String TIMED = "jobs: id,product,duration~A,P,60~B,Q,30~C,R,10 ";
    private static final String MOLDED = "jobs: id,product,duration,Mold~A,P,60,F1~B,Q,30,F1~C,R,10,F2 ";

    @TempDir
    private Path folder;

    private final List<String> warnings = new ArrayList<>();

    static Stream<Arguments> molds() {
        String plain = TIMED + LINES + "# needs: resource,job~F1,A~F1,B";
        Stream<String> onOrders = Stream.of(
                        "Mold", "Mould no.", "Tool", "Die", "Molde", "Moule", "Werkzeug", "Ferramenta", "resource")
                .map(header -> "jobs: id,product,duration," + header + "~A,P,60,F1~B,Q,30,f1~C,R,10,-");
        return Stream.concat(
                        onOrders,
                        Stream.of(
                                TIMED + "# Products: Product,Mold~P,F1~Q,F1~R,n/a",
                                "jobs: id,product,duration,Mold~A,P,60,~B,Q,30,F1~C,R,10,"
                                        + "# Products: Product,Mold~P,F1~Q,F9",
                                "jobs: id,product,duration,Mold~A,P,60,F1~B,Q,30,F1~C,R,10,TBD",
                                "jobs: id,product,duration,Machine,Resource~A,P,60,,F1~B,Q,30,,F1~C,R,10,,",
                                TIMED + "# Tool requirements: Tool,Product,Line~F1,P,All~F1,Q,-"))
                .map(sheets -> Arguments.of(sheets + LINES, plain));
    }

    static Stream<Arguments> changeovers() {
        String plain = MOLDED + LINES + "# setups: from,to,duration~P,R,15~Q,R,15~R,P,forbidden~R,Q,forbidden~*,*,0";
        return Stream.of(
                        "# setups: attribute,from,to,duration~Mold,F1,F2,15~mould,F2,F1,Forbidden",
                        "# setups: attribute,from,to,duration~resource,F1,F2,15~resource,F2,F1,not allowed",
                        "# Changeovers: From,F1,F2~F1,,15~F2,prohibido,",
                        "# Mold changeovers: Previous mold,Next mold,Time (h)~F1,F2,0.25~F2,F1,verboten")
                .map(sheets -> Arguments.of(MOLDED + LINES + sheets, plain));
    }

    static Stream<Arguments> crews() {
        String plain = MOLDED + LINES + START + """
                # resources: id,capacity~F1,2~setters,3
                # needs: resource,amount,use~setters,2,setup
                # shifts: days,from,to,machine,resource~Mon-Fri,06:00,22:00,,~Mon-Fri,08:00,16:00,,setters
                # downtime: from,to,machine,resource~2027-03-02,2027-03-02,,F2~2027-03-03,2027-03-03,L1,""";
        return Stream.of("""
                # Lines: Line~L1~L2 # Resources: Name,Capacity~F1,2~setters,3
                # Needs: Crew,People,When~Setters,2,Changeover
                # Shifts: Days,From,To,Crew~Mon-Fri,06:00,22:00,~Mon-Fri,08:00,16:00,setters
                # Downtime: Resource,Date~F2,2027-03-02~L1,2027-03-03""", """
                # Presses: Press~L1~L2 # Molds and crews: Resource,Copies~F1,2~setters,3
                # Requirements: Resource,Qty,Use~setters,2,Setup
                # Shifts: Days,From,To~Mon-Fri,06:00,22:00 # Setter shifts: Days,From,To~Mon-Fri,08:00,16:00
                # Mold maintenance: Mold,Date~F2,2027-03-02 # Downtime: Press,Date~L1,2027-03-03""", """
                # Máquinas: Máquina~L1~L2 # Recursos: Recurso;Capacidad~F1;2~setters;3
                # Necesidades: Recurso;Cantidad;Uso~setters;2;Preparación
                # Turnos: Días;Inicio;Fin;Máquina;Recurso~L-V;06:00;22:00;;~L-V;08:00;16:00;;setters
                # Paradas: Fecha;Máquina;Molde~2027-03-02;;F2~2027-03-03;L1;
                """).map(sheets -> Arguments.of(MOLDED + START + sheets, plain));
    }

    static Stream<Arguments> routes() {
        String plain = ORDERS + SHOP + "# routes: job,step,machine,duration,wait"
                + "~A,1,Saw,10,~A,2,Sew,30,60~A,3,Box,5,~B,1,Sew,40,~B,2,Box,10,";
        String centres = "# Machines: Machine,Work centre~Saw,-~S1,Sew~S2,sew~Box,-";
        return Stream.of(
                        ORDERS + centres + "# Routing: Item,Operation,Work centre,Time (min/pc),Wait (h)"
                                + "~P,0030,Box,0.5,~P,0010,saw,1,~P,0020,SEW,3,1"
                                + "~Q,0010,\"S1, S2\",2,~Q,0020,Box,0.5,",
                        ORDERS + SHOP + "# Arbeitsplan: Artikel;Vorgang;Arbeitsplatz;Leistung (Stk/h);Wartezeit (min)"
                                + "~P;10;Saw;60;~P;20;Sew;20;60~P;30;Box;120;~Q;10;Sew;30;~Q;20;Box;120;",
                        ORDERS + SHOP + "# Routes: Order,Saw,Wait (h),Sew,Box,Total~A,10,1,30,5,45~B,,,40,10,50"
                                + "~Total,10,,70,15,95",
                        ORDERS + SHOP + "# Routing: Product,Saw (s/pc),Wait,Sew (min/pc),Box (pcs/h)"
                                + "~P,60,60,3,120~Q,-,,2,120",
                        ORDERS + SHOP
                                + "# Routes: Times in min/pc~Product,Saw,Wait (min),Sew,Box~P,1,60,3,0.5~Q,0,,2,0.5",
                        ORDERS + SHOP + "# Products: Product,Saw (min/pc),Wait (h),Sew (min/pc),Box (min/pc)"
                                + "~P,1,1,3,0.5~Q,,,2,0.5",
                        "Orders: Order,Qty,Saw,Wait,Sew,Box~A,10,10,60,30,5~B,20,,,40,10" + SHOP,
                        "Orders: Order,Qty,Op,Text,Work center,Run time (min),Wait"
                                + "~A,10,10,cut,Saw,10,~B,20,10,hem,Sew,40,"
                                + "~A,10,20,hem,Sew,30,60~A,,30,pack,Box,5,~B,20,20,pack,Box,10," + SHOP)
                .map(sheets -> Arguments.of(sheets, plain));
    }

    static Stream<Arguments> precedences() {
        String plain = TIMED + LINES + "# precedences: before,after,wait~A,C,120~B,C,";
        return Stream.of(
                        "# Dependencies: Order,Predecessor,Lag (h)~C,a,2~C,B,",
                        "# Precedences: Order,Successor,Wait~A,C,2 h~B,C,-",
                        "# Precedencias: Antes;Después;Espera (h)~A;C;2~B;C;")
                .map(sheets -> Arguments.of(TIMED + LINES + sheets, plain));
    }

    static Stream<Arguments> groups() {
        String routed = ORDERS + SHOP + START + "# routes: job,step,machine,duration~A,1,Sew,5~B,1,Saw,5";
        return Stream.of(Arguments.of(
                routed + "# Downtime: Work centre,Date~Sew,2027-03-02",
                routed + "# downtime: machine,from~S1,2027-03-02~S2,2027-03-02"));
    }

    /** The names of the new tables and columns, as earlier files use them. */
    static Stream<Arguments> olderMeanings() {
        String tied = "jobs: id,duration,machine~A,60,L1~B,30,L2" + LINES;
        String shifts = TIMED + LINES + START + "# shifts: Days,From,To";
        return Stream.of(
                Arguments.of("jobs: id,duration,Resource~A,60,L1~B,30,L2 # Resources: Resource~L1~L2", tied),
                Arguments.of("jobs: id,duration,Resource~A,60,L1~B,30,L2", tied),
                Arguments.of(shifts + ",Crew~Mon-Fri,06:00,14:00,Red", shifts + "~Mon-Fri,06:00,14:00"),
                Arguments.of(shifts + ",Resource~Mon-Fri,06:00,14:00,All", shifts + "~Mon-Fri,06:00,14:00"),
                Arguments.of(
                        "jobs: Order,Pos,Machine,Duration~A,10,L1,60~A,20,L2,30" + LINES,
                        "jobs: id,duration,machine~A-10,60,L1~A-20,30,L2" + LINES),
                Arguments.of(
                        ORDERS + LINES
                                + "# Routing: Item,Operation,Work center,Rate (pcs/h)~P,10,L1,6~P,10,L2,5~Q,10,L2,4",
                        "jobs: id~A~B # durations: job,machine,duration~A,L1,100~A,L2,120~B,L2,300" + LINES));
    }

    @ParameterizedTest
    @MethodSource({"molds", "changeovers", "crews", "routes", "precedences", "groups", "olderMeanings"})
    void aLayoutMeansWhatItsPlainFormDoesAlsoOnceConverted(String sheets, String plain) {
        List<String> expected = facts(Examples.csvFolder(folder, plain));
        Path plant = Examples.csvFolder(folder, sheets);

        assertThat(facts(plant)).isEqualTo(expected);
        for (String name : List.of("again.json", "again.xlsx", "again")) {
            Telar.convert(plant, ReadOptions.defaults(), folder.resolve(name));
            assertThat(facts(folder.resolve(name))).as(name).isEqualTo(expected);
        }
        assertThat(warnings).isEmpty();
    }

    static Stream<Arguments> doubts() {
        String routes = ORDERS + SHOP + "# Routes: ";
        return Stream.of(
                Arguments.of(routes + "Product,Saw,Sew~P,1,3~Q,,2", "--set productTimes=perPiece"),
                Arguments.of(routes + "Order,S1,S2~A,1,3~B,,2", "\"S1\" and \"S2\" were read as two steps"),
                Arguments.of(routes + "Order,Step,Line,Time,Setup (min)~A,1,Saw,5,9~B,1,Saw,5,9", "a changeover time"),
                Arguments.of(routes + "Order,Step,Line,Time,Tool~A,1,Saw,5,T1~B,1,Saw,5,T2", "a mold or a tool"),
                Arguments.of(routes + "Order,Step,Line,Time,Wait~A,1,Saw,5,9~B,1,Saw,5,", "its wait has no effect"),
                Arguments.of(routes + "Order,Step,Line,Time~A,1,Saw,~B,1,Saw,5", "step 1 of \"A\" takes no time"),
                Arguments.of(ORDERS + LINES + "# Routing: Pcs/h,L1,L2~P,6,3~Q,,2", "--map routes=Routing"),
                Arguments.of(
                        ORDERS + LINES + "# Times: Order,Step,Line,Time~A,1,L1,5~A,2,L2,5~B,1,L1,5",
                        "the step of a route"),
                Arguments.of(TIMED + LINES + "# Routes: Order,Step,Line,Time~A,1,L1,5", "only the route counts"),
                Arguments.of(
                        ORDERS + "# machines: id,group~S1,Sewing~S2,Sewng # Routes: Order,Sewing~A,1~B,2",
                        "which no route names. Did you mean \"Sewing\"?"),
                Arguments.of(TIMED + LINES + "# Routes: Truck,Town~T1,Leeds", "lacks what routes must have"),
                Arguments.of(TIMED + LINES + "# Precedences: Order,After~C,A", "lacks what precedences must have"),
                Arguments.of(TIMED + LINES + "# Needs: Resource,Zq~crane,P", "a limit to some orders"),
                Arguments.of(TIMED + LINES + "# Resources: Resource,Capacity~crane,2", "no job needs \"crane\""),
                Arguments.of(
                        TIMED + LINES + "# needs: resource~setter # resources: id,capacity~setters,2",
                        "Did you mean \"setters\"?"),
                Arguments.of("jobs: id,duration,Mold~A,5,F1~B,5,F1/F2" + LINES, "the name of one resource"),
                Arguments.of("jobs: id,duration,Mold,Tool~A,5,F1,T1" + LINES, "\"Tool\" looks like a mold or a tool"),
                Arguments.of("jobs: id,duration,Resource~A,5,F1" + LINES, "was read as the resource"),
                Arguments.of("jobs: id,duration,Predecessor~A,5,~B,5,A" + LINES, "a sheet named precedences"));
    }

    @ParameterizedTest
    @MethodSource("doubts")
    void whatMayBeMeantOtherwiseDrawsOneWarning(String sheets, String warning) {
        read(Examples.csvFolder(folder, sheets), ReadOptions.defaults());

        assertThat(warnings).singleElement().asString().contains(warning);
    }

    static Stream<Arguments> faults() {
        String routes = ORDERS + SHOP + "# Routes: ";
        return Stream.of(
                Arguments.of(routes + "Order,Saw,Sewn~A,1,3~B,1,2", "Did you mean \"Sew\"?"),
                Arguments.of(routes + "Order,Saw,Wait,Sew~A,1,overnight,3~B,1,5,2", "\"overnight\" is not a number"),
                Arguments.of(routes + "Order,Saw,Sew~A,1,x~B,1,2", "\"x\" is not a number"),
                Arguments.of(routes + "Order,Step,Line,Rate (pcs/h)~A,1,Saw,0~B,1,Saw,5", "a rate of 0"),
                Arguments.of(
                        "Orders: Order,Qty,Step,Line,Time~A,10,1,Saw,5~A,12,2,Sew,5" + SHOP,
                        "both \"10\" and \"12\" under \"Qty\""),
                Arguments.of(TIMED + LINES + "# Changeovers: From,P,Q~P,,x~Q,5,", "or write forbidden"),
                Arguments.of(TIMED + LINES + "# Precedences: Before,After,Wait~A,B,long", "\"long\" is not a number"),
                Arguments.of(TIMED + LINES + "# Needs: Resource,Use~crane,sometimes", "mounted, setup, run"),
                Arguments.of(MOLDED + LINES + START + "# Downtime: Mold,Date~F7,2027-03-02", "\"F7\""));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultIsRefusedAtItsCell(String sheets, String message) {
        Path plant = Examples.csvFolder(folder, sheets);

        assertThatThrownBy(() -> Telar.read(plant))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(".csv, line", message);
    }

    @Test
    void aLoneListOfStepsNamesItsMachines() {
        Path list = Examples.write(
                folder, "steps.csv", "Order,Step,Machine,Time (h)\nA,1,Saw,1\nA,2,Box,2\nB,1,Box,3\nTotal,,,6");

        assertThat(facts(list)).containsExactly("A: Saw 60 > Box 120", "B: Box 180");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aFlagSaysThatTheColumnsOfTheOrdersAreSteps() {
        Path list = Examples.write(folder, "week.csv", "Order,Due,Saw,Box\nA,500,60,120\nB,400,,180");

        assertThat(PlantFacts.of(
                        (ParallelProblem) read(list, ReadOptions.defaults().withMapping("routes", "week"))))
                .containsExactly("A: Saw 60 > Box 120", "B: Box 180");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aSettingGivesTheTimesOfAProductsRouteToEachPiece() {
        Path plant = Examples.csvFolder(
                folder, ORDERS + SHOP + "# Routes: Product,Saw,Box~P,1,3~Q,,2 # settings: productTimes,perPiece");

        assertThat(facts(plant)).containsExactly("A: Saw 10 > Box 30", "B: Box 40");
        assertThat(warnings).isEmpty();
    }

    @Test
    void theOtherTypesKeepTheirFiles() {
        Path molds = Examples.csvFolder(
                folder,
                "Pieces: Piece,Demand,Weight~cap,9,1 # Molds: Mold,Setup~F1,2"
                        + "# Resources: Resource,Capacity~M1,40 # Rates: Piece,Mold,Rate~cap,F1,3");
        Path flowShop = Examples.csvFolder(
                folder,
                "Jobs: Job,Mold,Trim~A,1,2~B,3,4 # Machines: Machine,Group~Mold,G~Trim,G"
                        + "# Route: Step,Machine~1,Mold~2,Trim");

        assertThat(Telar.read(molds).type()).isEqualTo("molds");
        assertThat(Telar.read(flowShop).type()).isEqualTo("flowshop");
    }

    private Problem read(Path file, ReadOptions options) {
        return Telar.read(file, options.withWarnings(warnings::add));
    }

    private List<String> facts(Path file) {
        return PlantFacts.of((ParallelProblem) read(file, ReadOptions.defaults()));
    }
}

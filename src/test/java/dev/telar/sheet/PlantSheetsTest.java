package dev.telar.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.model.ReadOptions;
import dev.telar.parallel.model.Calendar;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.SetupRule;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which plants lay out their sheets. Each is held against the plainest way to say the same. */
class PlantSheetsTest {

    private static final String START = "# settings: start,2027-03-01T07:00 ";
    private static final String LINES = "# machines: id~L1~L2 ";
    private static final String ORDERS = "jobs: id,product,quantity~A,P,600~B,Q,300 ";
    private static final String TIMED = "jobs: id,product,duration,Colour~A,P,60,White~B,Q,30,Black ";

    @TempDir
    private Path folder;

    private final List<String> warnings = new ArrayList<>();

    static Stream<Arguments> orders() {
        String plain = "id,duration,due~A,120,2027-03-02T14:00~B,45,2027-03-15";
        return Stream.of(
                        "Order,Machine hours,Ship by,Time~A,2,2027-03-02,2:00 PM~B,0.75,2027-03-15,",
                        "Auftrag;Dauer;Einheit;Termin;Uhrzeit~A;2;STD;02.03.2027;14:00~B;45;MIN;15.03.2027;",
                        "OF;Quantité;Cadence (p/h);Délai~A;1 000;500;02/03/2027 14h00~B;300;400;15/03/2027",
                        "Ordem;Qtde;Tempo de ciclo (s);Prazo~A;240;30;02/03/27 14:00~B;60;45;15/03/27",
                        "Order,Qty,Done,Run time (h),Due~A,100,50,4,202703021400~B,10,,45 min,20270315~C,5,5,1,",
                        "WO,Open qty,Pcs/h,Need by~A,1000,500,46448.583333333336~B,75,100,46461~C,0,100,46461",
                        "Order,Duration (h),Due,Done~A,2,2-Mar 14:00,no~X,9,ASAP,yes~B,0:45,15-Mar,",
                        "Order,Duration (h),Due,Status~A,2,2027-03-02 14:00,REL PRC"
                                + "~X,9,,REL CNF DLV~B,0.75,2027-03-15,CRTD",
                        "Order,Duration (h),Due~A,2,2027-03-02 14:00"
                                + "~North total,2,~Order,Duration (h),Due~B,0.75,2027-03-15"
                                + "~South total,0.75,~Grand total,2.75,~,0,~Printed on Friday,,",
                        "Order,Duration (h),Due~A,2,2027-03-02 14:00~B,0.75,2027-03-15~,2.75,")
                .map(sheet -> Arguments.of("jobs: " + sheet + LINES + START, "jobs: " + plain + LINES + START));
    }

    static Stream<Arguments> times() {
        String plain = "jobs: id~A~B # durations: job,machine,duration~A,L1,60~A,L2,120~B,L2,60" + LINES;
        return Stream.of(
                        "# Line speeds: Pcs/h,L1,L2~P,600,300~Q,-,300" + LINES,
                        "# rates: Pcs/h,L1,L2~P,600,300~Q,0,300",
                        "# Cycle times (s): Line,p,q~l1,6,~l2,12,12" + LINES,
                        "# Routing: Item No.,Work center,Run time per unit,Unit~P,L1,6,s~P,L2,0.2,min~Q,L2,12,s"
                                + LINES,
                        "# Work centers: No.,Name~L1,Big~L2,Small # rates: Pcs/h,L1,L2~P,600,300~Q,,300",
                        "# Lines: Line,Speed (pcs/h),Can run~L1,600,P~L2,300,P / Q",
                        "# Lines: Line,OEE~L1,100~L2,50 "
                                + "# Products: SKU,Units per hour,Allowed lines~P,600,All~Q,600,L2")
                .map(sheets -> Arguments.of(ORDERS + sheets, plain));
    }

    static Stream<Arguments> setups() {
        String plain = TIMED + LINES + "# setups: from,to,duration~P,Q,15~Q,P,90";
        return Stream.of(
                        "# setups: attribute,from,to,duration~colour,white,black,15~colour,black,white,90",
                        "# Changeovers (h): From \\ To,White,Black~White,,0.25~Black,1.5,",
                        "# Colour changeovers: Previous colour,Next colour,Minutes~White,Black,15~Black,White,90",
                        "# Changeovers L1: From,P,Q~P,,15~Q,90, # Changeovers L2: From,P,Q~P,,15~Q,90,",
                        "# setups: Line,From,To,Time~\"L1, L2\",p,q,15 min~All,q,p,1h30")
                .map(sheets -> Arguments.of(TIMED + LINES + sheets, plain));
    }

    static Stream<Arguments> calendars() {
        String plain = """
                # shifts: days,from,to~Mon-Fri,08:00,12:00~Mon-Fri,12:30,16:30~2027-03-06,08:00,11:00
                # downtime: machine,from,to~,2027-03-02,2027-03-02~L1,2027-03-03T15:00,2027-03-04T09:00""";
        String stops = "# Holidays: 2027-03-02,Fair # Maintenance: Line,Date,From,To~L1,2027-03-03,15:00,09:00";
        return Stream.of(
                        "# shifts: Days,Date,Hours,Lunch~Mon-Fri,,08:00-16:30,12:00-12:30"
                                + "~Sat,2027-03-06,08:00-11:00,~Sun,,closed," + stops,
                        "# Schichtplan: Beginn;Ende;Mo;Di;Mi;Do;Fr;Sa"
                                + "~08:00;16:30;x;x;x;x;x; # Pausen: von;bis~12:00;12:30"
                                + "# Überstunden: Datum;von;bis~06.03.2027;08:00;11:00" + stops,
                        "# Calendar: Type,Days,From,To,Line~Shift,Mon-Fri,08:00,16:30,"
                                + "~Lunch break,Mon-Fri,12:00,12:30,All"
                                + "~Overtime,2027-03-06,08:00,11:00,~Holiday,2027-03-02,,,"
                                + "~Maintenance,2027-03-03,15:00,09:00,L1",
                        "# Work hours: Line,Mon,Tue,Wed,Thu,Fri,Sat~All" + ",08:00-12:00 / 12:30-16:30".repeat(5)
                                + ",OFF" + "# Overtime: Date,Start,End~2027-03-06,08:00,11:00" + stops,
                        "# Horaires: Jours;Début matin;Fin matin;Reprise;Fin du jour"
                                + "~du lundi au vendredi;8h00;12h00;12h30;16h30" + "~06.03.2027;8h00;11h00;;" + stops,
                        "# shifts: Days,From,To,Break (min)~Mon-Fri,08:00,16:30,30~2027-03-06,08:00,11:00,"
                                + "# Stops: Line,Start,Duration (h)~,2027-03-02,24~L1,2027-03-03 15:00,18")
                .map(sheets -> Arguments.of(TIMED + LINES + START + sheets, TIMED + LINES + START + plain));
    }

    @ParameterizedTest
    @MethodSource({"orders", "times", "setups", "calendars"})
    void aLayoutMeansWhatItsPlainFormDoesAlsoOnceConverted(String sheets, String plain) {
        Path plant = Examples.csvFolder(folder, sheets);
        List<Object> expected = facts(Examples.csvFolder(folder, plain));

        assertThat(facts(plant)).isEqualTo(expected);
        for (String name : List.of("again.json", "again.xlsx", "again")) {
            Telar.convert(plant, ReadOptions.defaults(), folder.resolve(name));
            assertThat(facts(folder.resolve(name))).as(name).isEqualTo(expected);
        }
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Priority           | 3 1 2 2           | 1 3 2 2
            Priority (1 = low) | 3 1 2 2           | 3 1 2 2
            Prio               | B A C -           | 2 3 1 1
            Prioridad          | Baja Urgente Alta Media | 0.5 4 2 1
            Rush?              | Y N N y           | 4 1 1 4
            """)
    void prioritiesBecomeWeights(String header, String cells, String weights) {
        String[] each = cells.split(" ");
        String rows = IntStream.range(0, each.length)
                .mapToObj(i -> "~J" + i + ",5," + each[i])
                .collect(Collectors.joining());

        assertThat(read(Examples.csvFolder(folder, "jobs: id,duration," + header + rows + LINES))
                        .jobs())
                .extracting(job -> job.weight().stripTrailingZeros().toPlainString())
                .containsExactly(weights.split(" "));
        assertThat(warnings).isEmpty();
    }

    /** Format 2 gave these words a meaning, which must not be forced on a file that uses them otherwise. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "jobs: id,product,duration,Setup,State~A,P,60,see drawing,TX"
                        + "~B,Q,30,none,CA # machines: id,Products~L1,sauces~L2,dry goods",
                "jobs: id,product,duration,Rate,Order date~A,P,60,12.50,"
                        + "~B,Q,30,3.10, # machines: id,Cost ($/h)~L1,80~L2,95",
                "jobs: id,product,duration~A,P,60~B,Q,30 # machines: id~L1~L2 # Notes: Who,What~Ana,Call the supplier"
            })
    void aFileOfFormatOneKeepsItsMeaning(String sheets) {
        assertThat(facts(Examples.csvFolder(folder, sheets)))
                .isEqualTo(facts(Examples.csvFolder(folder, TIMED + LINES)));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            jobs: id,duration,Zq~A,5,50%~B,5,0% # machines: id~L1       | a share
            jobs: id,duration,Zq~A,5,yes~B,5,no # machines: id~L1       | a yes or no
            jobs: id,duration,Zq~A,5,kg~B,5,tonnes # machines: id~L1    | different measures
            jobs: id,duration,Zq~A,5,~B,5,A # machines: id~L1           | other orders
            jobs: id,duration~A,5 # machines: id,Zq~L1,07:00            | working hours
            jobs: id,duration~A,5 # machines: id,Zq~L1,Mon-Fri          | working hours
            jobs: id,duration~A,5 # machines: id,Zq~L1,1300             | a limit
            jobs: id,duration~A,5 # machines: id,Zq~L1,yes~L2,no        | a yes or no
            jobs: id,duration,Cases,Units per case~A,5,9,12 # machines: id~L1 | the size of a pack
            """)
    void anUnusedColumnIsToldByItsCellsWhateverItsHeader(String sheets, String meaning) {
        read(Examples.csvFolder(folder, sheets));

        assertThat(warnings).singleElement().asString().contains("looks like " + meaning);
    }

    @Test
    void aSetupWithAUnitIsNotTakenForTheDuration() {
        Job job = read(Examples.csvFolder(folder, "jobs: Auftrag;Menge;te (min/100 Stk);tr (min)~A;1200;10;25" + LINES))
                .jobs()
                .get(0);

        assertThat(job.duration()).isEqualByComparingTo("120");
        assertThat(job.setup()).isEqualTo(25_000);
    }

    @Test
    void productsThatDifferInCaseStayApartIfASetupLeadsFromOneToTheOther() {
        Path plant = Examples.csvFolder(
                folder, "jobs: id,product,duration~A,p,1~B,P,1 # setups: from,to,duration~p,P,5~P,p,7" + LINES);

        assertThat(read(plant).jobs()).extracting(Job::product).containsExactly("p", "P");
    }

    private ParallelProblem read(Path file) {
        return (ParallelProblem) Telar.read(file, ReadOptions.defaults().withWarnings(warnings::add));
    }

    /** All that a plan depends on: due dates, times, setups, and the working time of each half hour of two weeks. */
    private List<Object> facts(Path file) {
        ParallelProblem problem = read(file);
        SetupRule setups = problem.setupRule();
        List<Object> facts = new ArrayList<>();
        for (int k = 0; k < problem.machines().size(); k++) {
            for (Job job : problem.jobs()) {
                int j = problem.jobIndex(job.id());
                facts.add(job.id() + " due " + job.due() + " takes "
                        + (problem.durationRule().canRun(j, k)
                                ? problem.durationRule().ticks(j, k, null)
                                : "forever"));
                for (Job next : problem.jobs()) {
                    facts.add(setups.ticks(k, setups.family(job), setups.family(next)));
                }
            }
            Calendar calendar = problem.calendar(k);
            facts.add(LongStream.range(0, 14 * 48)
                    .mapToObj(half -> String.valueOf(calendar.worked(half * 1_800, half * 1_800 + 1_800) / 900))
                    .collect(Collectors.joining()));
        }
        return facts;
    }
}

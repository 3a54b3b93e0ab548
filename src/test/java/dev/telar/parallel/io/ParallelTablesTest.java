package dev.telar.parallel.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.model.BadInputException;
import dev.telar.model.ReadOptions;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.Machine;
import dev.telar.parallel.model.Objective;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Term;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParallelTablesTest {

    private static final String MACHINE = "'machines': [{'id': 'M1'}], ";
    private static final String JOB = "'jobs': [{'id': 'A', 'duration': 1}]";
    private static final String DATED = "'start': '2027-03-01T07:00', ";

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    'duration': -3                   | duration: -3 is negative. Use 0 or more.
                    'duration': '1,5'                | duration: "1,5" is not a number
                    'duration': 1e999999999          | is out of range
                    'duration': [1]                  | duration: a list or an object cannot go here
                    'durtion': 1                     | "durtion" is not a column. Did you mean "duration"?
                    'duration': 1, 'dueDate': 4      | Did you mean "due"?
                    'product': 'polo'                | duration: the job has none
                    'product': 'polo', 'quantity': 2 | product: "polo" has no unitTime
                    'duration': 1, 'machine': 'm1'   | machine: "m1" is not in machines. Did you mean "M1"?
                    'duration': 1, 'position': 1     | position: 1 is a place on no machine
                    'duration': 1, 'machine': 'M1', 'position': 2   | no job comes before position 2
                    'duration': 1, 'machine': 'M1', 'position': 1.5 | "1.5" is not a whole number
                    'duration': 1, 'minLot': 2       | minLot: the job has no quantity
                    'duration': 1, 'minLot': 2, 'quantity': 7.5     | 7.5 cannot be split into whole lots
                    'duration': 1, 'due': '2027-03-01'              | is a date, but the problem has no start
                    'duration': 1, 'product': '*'    | stands for any product
                    'duration': 1e14                 | the limit is 9.0e+12 minutes
                    'duration': 1e9, 'weight': 1e12  | could overflow
                    """)
    void aBadJobIsNamedWithItsLineRowValueAndFix(String columns, String message) {
        assertThat(faults(MACHINE + "'jobs': [{'id': 'A', 'duration': 1},\n{'id': 'B', " + columns + "}]"))
                .singleElement()
                .asString()
                .contains("orders.json, line 2: jobs row 2 (\"B\")", message);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    'objectve': 'makespan'                 | Did you mean "objective"?
                    'setup': [{'to': 'A', 'duration': 1}]  | Did you mean "setups"?
                    'objective': {'flowtimes': 1}          | Did you mean "flowTime"?
                    'objective': {'makespan': -1}          | the weight of makespan is -1
                    'objective': {'makespan': 0.00001}     | would count as 0
                    'objective': {'makespan': 0}           | no term has a weight
                    'downtime': [{'machine': '*', 'from': '2027-03-02', 'to': '2027-03-05'}] | leave machine out
                    'timeUnit': 'hour'                     | Did you mean "hours"?
                    'timeZone': 'Europe/Madird'            | Did you mean "Europe/Madrid"?
                    'formatVersion': 3, 'novelty': 1       | 3 is newer than this release reads
                    'setupBeforeRelease': 'maybe'          | Use one of: true, false
                    'setups': {'to': 'A'}                  | setups is not a list of rows
                    'setups': [{'to': 'A'}]                | duration: the value is missing
                    'setups': [{'to': 'A', 'duration': -0.0001}]                        | is negative
                    'setups': [{'to': 'A', 'duration': 1}, {'to': 'A', 'duration': 2}]  | is given twice
                    'durations': [{'job': 'a', 'machine': 'M1', 'duration': 1}]         | did you mean "A"?
                    'shifts': [{'days': 'Mon-Fry', 'from': '07:00', 'to': '15:00'}]     | is not a list of days
                    'shifts': [{'days': 'Mon', 'from': '7', 'to': '15:00'}]             | "7" is not a time of day
                    'downtime': [{'from': '2027-02-30', 'to': '2027-03-05'}]            | is not in the calendar
                    'downtime': [{'from': '2027-03-09', 'to': '2027-03-05'}]            | Swap them
                    'downtime': [{'from': 5, 'to': '2027-03-05'}]                       | "5" is not a date
                    'downtime': [{'from': '2027-03-02T07:00Z', 'to': '2027-03-05'}]     | Set timeZone
                    'name': 'a', 'name': 'b'               | Duplicate field 'name'
                    'name': 'a',                           | not valid JSON
                    """)
    void aBadSettingOrTableIsNamed(String keys, String message) {
        assertThat(faults(DATED + MACHINE + JOB + ",\n" + keys))
                .singleElement()
                .asString()
                .contains("orders.json, line 2", message);
    }

    @Test
    void faultsOfEveryKindAreListedTogetherInTheFilesOrder() {
        List<String> faults = faults("""
                'jobs': [{'id': 'A', 'duration': 'long'},
                         {'id': 'A', 'duration': 1, 'machine': 'M9'}],
                'machines': [{'id': 'M1', 'speed': 0}]""");

        assertThat(faults).hasSize(4);
        assertThat(String.join("\n", faults)).containsSubsequence("\"long\"", "given twice", "\"M9\"", "speed: 0");
    }

    @Test
    void aFloodOfFaultsIsCut() {
        String jobs = IntStream.range(0, 50).mapToObj(j -> "{'id': " + j + "}").collect(Collectors.joining(","));

        assertThat(faults(MACHINE + "'jobs': [" + jobs + "]"))
                .hasSize(21)
                .last()
                .isEqualTo("and 30 more faults.");
    }

    @Test
    void aDateAloneStartsItsDayButEndsItAsADeadline() {
        ParallelProblem problem = Examples.parallel(
                folder,
                DATED + MACHINE + "'jobs': [{'id': 'A', 'duration': 1, 'release': '2027-03-02', 'due': '2027-03-02'}]");

        assertThat(problem.jobs().get(0).release()).isEqualTo(17 * 3_600);
        assertThat(problem.jobs().get(0).due()).isEqualTo(41 * 3_600);
    }

    @Test
    void nullsBlanksAndEmptyTablesMeanNone() {
        ParallelProblem problem = Examples.parallel(
                folder,
                MACHINE
                        + "'efficiencies': [], 'start': null, 'jobs': [{'id': 7, 'duration': '2', "
                        + "'due': '', 'weight': null}]");

        assertThat(problem.jobs())
                .containsExactly(Job.named("7").duration(new BigDecimal(2)).build());
        assertThat(problem.objective()).isEqualTo(Objective.of(Term.MAKESPAN));
    }

    @Test
    void aDueDateAndAStopInTheYear9999AreOrdinary() {
        ParallelProblem problem = Examples.parallel(folder, DATED + """
                        'objective': 'tardiness,maxLateness', 'machines': [{'id': 'M'}, {'id': 'scrapped'}],
                        'shifts': [{'days': 'Mon-Fri', 'from': '07:00', 'to': '15:00'}],
                        'downtime': [{'machine': 'scrapped', 'from': '2027-01-01', 'to': '9999-12-31'}],
                        'jobs': [{'id': 'A', 'duration': 60, 'due': '9999-12-31'},
                                 {'id': 'B', 'duration': 60, 'due': '2027-03-01T07:30'}]""");

        assertThat(Telar.solve(problem, Examples.steps(2)).objective()).isEqualByComparingTo("60");
    }

    @Test
    void aKeyThatMattersAndMissingSetupsEachDrawOneWarning() {
        List<String> warnings = new ArrayList<>();
        Path file = Examples.parallelFile(folder, MACHINE + """
                        'setups': [{'from': 'A', 'to': 'B', 'duration': 1}],
                        'jobs': [{'id': 'A', 'duration': 1, 'customer': 'x'}, {'id': 'B', 'duration': 1,
                          'eta': 5, 'deadline': 5},
                                 {'id': 'C', 'duration': 1}]""");

        Telar.read(file, ReadOptions.defaults().withWarnings(warnings::add));

        assertThat(warnings).hasSize(2);
        assertThat(warnings.get(0)).contains("\"deadline\" was not used. If it is the due");
        assertThat(warnings.get(1)).contains("leaves out some pairs", "\"A\" to \"C\"");
    }

    @Test
    void likelySlipsDrawAWarning() {
        ParallelProblem problem = Examples.parallel(folder, DATED + MACHINE + """
                'setups': [{'from': '*', 'to': 'Polo', 'duration': 1}],
                'downtime': [{'from': '2027-03-01', 'to': '9999-12-31'}],
                'jobs': [{'id': 'A', 'duration': 1, 'product': 'polo', 'due': '0027-03-01'}]""");
        Path plan = folder.resolve("plan.json");

        Telar.write(Telar.solve(problem, Examples.steps(1)), plan);

        assertThat(String.join("\n", problem.warnings())).contains("mean \"polo\"?", "Check the year", "has downtime");
        assertThat(plan).content().contains("+10000-01-01T00:01:00");
        assertThat(Telar.check(problem, plan).verdict().valid()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "windows-1252, false"
    })
    void accentsSurviveEveryUsualEncoding(Charset charset, boolean marked) throws IOException {
        Path file = Examples.parallelFile(folder, "\r\n'machines': [{'id': 'Línea ñ'}],\r\n" + JOB);
        Files.writeString(file, (marked ? "\uFEFF" : "") + Files.readString(file), charset);

        assertThat(((ParallelProblem) Telar.read(file)).machines()).containsExactly(Machine.named("Línea ñ"));
    }

    private List<String> faults(String keys) {
        return catchThrowableOfType(BadInputException.class, () -> Examples.parallel(folder, keys))
                .faults();
    }

    @ParameterizedTest
    @CsvSource({"07:00, 15:00", "00:00, 00:00"})
    void equalShiftsAreOneCalendarAndAFarDueDateLeavesTheBoundAlone(String from, String to) {
        ParallelProblem problem = Examples.parallel(folder, """
            'start': '2027-03-01T07:00', 'objective': 'maxLateness', 'machines': [{'id': 'M'}, {'id': 'N'}],
            'shifts': [{'machine': 'M', 'days': 'Mon-Sun', 'from': '%1$s', 'to': '%2$s'},
                       {'machine': 'N', 'days': 'Mon-Sun', 'from': '%1$s', 'to': '%2$s'}],
            'jobs': [{'id': 'A', 'duration': 60, 'due': '2027-03-01T07:30'},
                     {'id': 'B', 'duration': 60, 'due': '2027-03-02'}, {'id': 'C', 'duration': 5, 'due': '9999-12-31'}]
            """.formatted(from, to));

        assertThat(problem.calendar(0)).isSameAs(problem.calendar(1));
        assertThat(Telar.solve(problem, Examples.steps(1)).bound()).isEqualByComparingTo("30");
    }
}

package dev.telar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every flag that a message suggests is taken as it is written, and settles that message. */
class SuggestedFlagsTest {

    private static final String FLAG = "(--map|--set) ([\\w.]+=)(?:\"([^\"]*)\"|'([^']*)'|([^\\s;]*[\\p{L}\\d]))";
    private static final Pattern ONE = Pattern.compile(FLAG);
    private static final Pattern TOGETHER = Pattern.compile(FLAG + "(?: " + FLAG + ")*");
    private static final String DATED = "# settings: start,2027-03-01T07:00 ";
    private static final String LINES = "# machines: id~L1~L2 ";
    private static final String ORDERS = "jobs: Order,Product,Qty,Duration (h)~A,P,10,2~B,Q,20,3 ";

    @TempDir
    private Path folder;

    static Stream<String> plants() {
        return Stream.of(
                "jobs: Order,Duration (h),Wanted~A,2,2027-03-04" + LINES + DATED,
                "jobs: Order,Duration (h),Ship date~A,2,2027-03-04" + LINES,
                "jobs: Order,Duration (h),Due date,Kit ready~A,2,2027-03-09,2027-03-04" + LINES + DATED,
                "jobs: Order,Duration (h),Oven time (min)~A,2,30" + LINES,
                "jobs: Order,Duration (h),Die setup (min)~A,2,30" + LINES,
                "jobs: Order,Duration (h),Kit status~A,2,Done~B,1,Open" + LINES,
                "jobs: Order,Duration (h),Sales priority~A,2,1~B,1,2" + LINES,
                "jobs: Order,Duration (h),Qty,Pallets left~A,2,10,4" + LINES,
                "jobs: Order,Duration (h),Cell~A,2,L2" + LINES,
                "jobs: Order,Duration (h),Weight~A,2,1250" + LINES,
                "jobs: Order,Duration (h),Status~A,2,On hold~B,1,QC $1" + LINES,
                "jobs: Order,Duration (h),Priority~A,2,0~B,1,1" + LINES,
                "jobs: Order,Duration,Due date~A,2,2027-03-04" + LINES + DATED,
                "jobs: Order,Duration (min)~A,1:30" + LINES,
                "jobs: Order,Duration~A,150:00" + LINES,
                "jobs: Order,Qty,Rate~A,1000,500" + LINES,
                "jobs: Order,Qty,Cycle time~A,1000,30" + LINES,
                "jobs: Order,Duration (h),Due date~A,2,46448" + LINES,
                "jobs: Order,Duration (h),Due date~A,2,2027-03-04 00:00" + LINES + DATED,
                "jobs: Order,Duration (h),Due date~A,2,03/04/2027" + LINES + DATED,
                "jobs: Order,Duration (min)~A,\"1,200\"" + LINES,
                "jobs: Order;Duration (min)~A;1.200" + LINES,
                "jobs: Order;Duration (min)~A;1.200~B;90" + LINES,
                "jobs: Order,Product,Duration (h)~A,P,2~A,Q,3" + LINES,
                "jobs: Docket,Duration (h)~A,2" + LINES,
                "jobs: id,duration,relase~A,2,5" + LINES,
                "jobs: Order,PO,Duration (h)~A,B,2" + LINES,
                "jobs: Order,Item,Duration (h)~A,10,2" + LINES,
                "jobs: id~A~B" + LINES + "# durations: job,L1,L2~A,5,0~B,3,4",
                "jobs: id,product,quantity~A,P,5" + LINES + "# durations: product,L1,L2~P,5,6",
                ORDERS + "# machines: Line,Speed~L1,1200",
                "jobs: Order,Duration (h),Due~A,2,3/4/2027~B,2,3/8/2027~C,1,3/11/2027" + LINES + DATED,
                "jobs: Batch,Cook time (h)~A,2" + LINES,
                ORDERS + "# machines: Line,Certified for~L1,P; Q~L2,Q",
                ORDERS + "# machines: Line,Hours per day~L1,16",
                ORDERS + "# machines: Line,Measured OEE last year~L1,80%",
                ORDERS + LINES + "# Matrix 2: From,P,Q~P,0,5~Q,7,0",
                ORDERS + LINES + DATED
                        + "# downtime: from,to~2027-03-02,2027-03-02 # Works council: Date,Why~2027-03-03,Meeting",
                ORDERS + LINES + "# Last week: Order,Duration (h)~Z,2",
                ORDERS + LINES + "# Oven times: Zone,Minutes~1,5~2,7",
                ORDERS + LINES + "# stups: from,to,duration~P,Q,5",
                ORDERS + LINES + "# Work orders: Order,Duration (h)~Z,2 # Lines: Line~L1",
                ORDERS + LINES + DATED + "# shifts: days,from,to,machine~Mon-Fri,06:00,14:00,~Sat,06:00,14:00,L2");
    }

    @ParameterizedTest
    @MethodSource("plants")
    void eachSuggestionWorks(String sheets) {
        String plant = Examples.csvFolder(folder, sheets).toString();
        List<String> messages = Ran.run("inspect", plant)
                .err()
                .lines()
                .filter(ONE.asPredicate())
                .toList();

        assertThat(messages).isNotEmpty();
        for (String message : messages) {
            TOGETHER.matcher(message).results().map(MatchResult::group).forEach(suggestion -> {
                Ran ran = Ran.run(Stream.concat(Stream.of("inspect", plant), words(suggestion))
                        .toArray(String[]::new));

                assertThat(ran.status())
                        .as("%s after %s", ran.err(), suggestion)
                        .isZero();
                assertThat(ran.err()).as(suggestion).doesNotContain(message);
            });
        }
    }

    /** As a shell would pass them. */
    private static Stream<String> words(String flags) {
        return ONE.matcher(flags)
                .results()
                .flatMap(flag -> Stream.of(
                        flag.group(1),
                        flag.group(2)
                                + Stream.of(3, 4, 5)
                                        .map(flag::group)
                                        .filter(Objects::nonNull)
                                        .findFirst()
                                        .orElseThrow()));
    }
}

package dev.telar.parallel.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.model.BadInputException;
import dev.telar.model.Problem;
import dev.telar.model.Result;
import dev.telar.parallel.model.ParallelPlan;
import dev.telar.parallel.model.SmallPlants;
import dev.telar.parallel.model.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The columns step, setupEnd and remount. */
class CoupledPlanFilesTest {

    private static final String DATED = """
            'start': '2027-03-01T06:00', 'timeUnit': 'hours', 'machines': [{'id': 'P'}, {'id': 'Q'}],
            'setups': [{'from': '*', 'to': '*', 'duration': 1}], 'needs': [{'resource': 'setter', 'use': 'setup'}],
            'shifts': [{'resource': 'setter', 'days': 'Mon-Fri', 'from': '06:00', 'to': '14:00'}],
            'jobs': [{'id': 'A', 'resource': 'K', 'duration': 2},
                {'id': 'B', 'duration': 2, 'release': '2027-03-01T20:00'}]""";

    @TempDir
    Path folder;

    @Test
    void stepsAreWrittenAndReadBack() throws IOException {
        Result plan = check(SmallPlants.ROUTED, "job,step,machine\nA,10,Cut\nB,2,Cut\nB,1,Sew\nA,20,Sew\nC,,Sew2");

        assertThat(written(plan, "csv"))
                .startsWith("job,step,machine,setupStart,start,end,quantity,lateness\r\nA,10,Cut,0,0,3,,1\r\n");
        assertThat(written(plan, "json"))
                .contains("\"formatVersion\": 2", "{\"job\": \"A\", \"step\": 20, \"machine\": \"Sew\"");
        assertReadsBack(plan);
    }

    @Test
    void aRemountIsWrittenAndReadBack() throws IOException {
        Result plan = check(SmallPlants.ONE_MOLD, "job,machine,remount\nA,P,yes\nC,P,no\nB,Q,");

        assertThat(written(plan, "csv"))
                .contains("setupStart,setupEnd,start,end,remount,", "A,P,0,,3,7,true,", "C,P,17,,20,24,true,");
        assertThat(written(plan, "json"))
                .contains("\"formatVersion\": 2", "\"end\": 24, \"remount\": true}", "\"end\": 14}");
        assertReadsBack(plan);
    }

    @Test
    void anEarlySetupIsWrittenAndReadBackWithDates() throws IOException {
        Result plan = check(DATED, "job,machine\nA,P\nB,Q");

        assertThat(written(plan, "json"))
                .contains("\"setupStart\": \"2027-03-01T13:00:00\", \"setupEnd\":"
                        + " \"2027-03-01T14:00:00\", \"start\": \"2027-03-01T20:00:00\"");
        assertReadsBack(plan);
    }

    @Test
    void aPlanThatUsesNoneOfThemIsFormatOne() throws IOException {
        Result plan = check(SmallPlants.ONE_MOLD, "job,machine\nB,P\nA,P\nC,P");

        assertThat(written(plan, "json")).contains("\"formatVersion\": 1").doesNotContain("remount", "setupEnd");
    }

    @Test
    void theStartsOfASheetArePriorities() {
        Result plan = check(SmallPlants.ONE_MOLD, "job,machine,start\nA,P,2\nC,P,3\nB,Q,1");

        assertThat(tasks(plan)).extracting(Task::start).containsExactly(10_000L, 20_000L, 3_000L);
    }

    @Test
    void aCellThatCannotBeReadIsNamed() {
        assertThatThrownBy(() -> check(SmallPlants.ONE_MOLD, "job,machine,start,remount\nA,P,soon,\nC,P,3,perhaps"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("edited.csv", "row 1, start: \"soon\"", "row 2, remount: \"perhaps\"");
        assertThatThrownBy(() -> check(SmallPlants.ROUTED, "job,step,machine\nA,1.5,Cut"))
                .hasMessageContaining("row 1, step: \"1.5\" is not a whole number");
    }

    @Test
    void withoutTheRulesSuchColumnsAreThePlannersOwn() {
        Result plan = check(
                "'machines': [{'id': 'M'}], 'jobs': [{'id': 'A', 'duration': 1}]",
                "job,machine,step,remount\nA,M,cutting,perhaps");

        assertThat(tasks(plan)).containsExactly(new Task("A", "M", 0, 0, 1_000, null));
    }

    @Test
    void aJsonPlanNeedNotShowWhenASetupStarts() {
        Problem problem = Examples.parallel(folder, SmallPlants.ONE_MOLD);
        Result plan = Telar.check(problem, Examples.write(folder, "given.json", """
                {"tasks": [{"job": "A", "machine": "P", "start": 3, "end": 7},
                    {"job": "B", "machine": "Q", "start": 10, "end": 14},
                           {"job": "C", "machine": "P", "setupEnd": 18, "start": 20, "end": 24, "remount": true}]}"""));

        assertThat(plan.verdict().violations()).isEmpty();
        assertThat(tasks(plan)).extracting(Task::setupStart).containsExactly(0L, 7_000L, 15_000L);
    }

    private void assertReadsBack(Result plan) {
        assertThat(plan.verdict().violations()).isEmpty();
        for (String extension : List.of("json", "csv", "xlsx")) {
            Path file = folder.resolve("plan." + extension);
            Telar.write(plan, file);

            assertThat(Telar.check(plan.plan().problem(), file).plan())
                    .as(extension)
                    .isEqualTo(plan.plan());
        }
    }

    private String written(Result plan, String extension) throws IOException {
        Path file = folder.resolve("plan." + extension);
        Telar.write(plan, file);
        return Files.readString(file);
    }

    private Result check(String plant, String csv) {
        return Telar.check(Examples.parallel(folder, plant), Examples.write(folder, "edited.csv", csv));
    }

    private static List<Task> tasks(Result plan) {
        return ((ParallelPlan) plan.plan()).tasks();
    }
}

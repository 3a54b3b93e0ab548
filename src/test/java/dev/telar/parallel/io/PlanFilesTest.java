package dev.telar.parallel.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.model.Problem;
import dev.telar.model.Result;
import dev.telar.model.Timeline;
import dev.telar.model.Unit;
import dev.telar.parallel.RandomProblems;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.Machine;
import dev.telar.parallel.model.ParallelPlan;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Task;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlanFilesTest {

    @Property(tries = 40, seed = "1")
    void aPlanReadsBackFromJsonAndCsv(@ForAll long seed) throws IOException {
        ParallelProblem problem = RandomProblems.of(seed, 15, 3);
        Result solved = Telar.solve(problem, Examples.steps(1));

        for (String extension : List.of(".json", ".csv")) {
            Path file = Files.createTempFile("plan", extension);
            Telar.write(solved, file);
            Result checked = Telar.check(problem, file);
            Files.delete(file);

            assertThat(checked.plan()).isEqualTo(solved.plan());
            assertThat(checked.verdict()).isEqualTo(solved.verdict());
        }
    }

    @Test
    void usersTextIsNeverAFormulaAndReadsBack(@TempDir Path folder) throws IOException {
        List<String> ids = List.of("=SUM(A1)", "'=quoted", "-5", "@home", "a,\"b\"", "007", "niño");
        ParallelProblem.Builder builder =
                ParallelProblem.builder(Timeline.undated(Unit.HOURS)).add(Machine.named("+M"));
        ids.forEach(id ->
                builder.add(Job.named(id).duration(BigDecimal.ONE).due(9_000L).build()));
        ParallelProblem problem = builder.build();
        Path csv = folder.resolve("plan.csv");

        Telar.write(Telar.solve(problem, Examples.steps(1)), csv);

        assertThat(Files.readString(csv))
                .startsWith("\uFEFFjob,machine,setupStart,start,end,quantity,lateness\r\n")
                .contains("\n'=SUM(A1),'+M,", "\n'-5,", "\n'@home,", ",-8\r\n");
        assertThat(((ParallelPlan) Telar.check(problem, csv).plan()).tasks())
                .extracting(Task::job)
                .containsExactlyInAnyOrderElementsOf(ids);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "job,machine\nB,M1\nA,M1\n",
                "Plan for Monday\n\n Job ; MACHINE ;start\nB;M1;nonsense\n;;\nA;M1;\n",
                "sep=\t\nmachine\tjob\nM1\tB\nM1\tA"
            })
    void anEditedCsvIsTimedFromItsOrder(String csv, @TempDir Path folder) {
        Problem problem = Examples.parallel(
                folder,
                "'objective': 'flowTime', 'machines': [{'id': 'M1'}], 'jobs': [{'id': 'A', 'duration': 1}, "
                        + "{'id': 'B', 'duration': 5}]");

        assertThat(Telar.check(problem, Examples.write(folder, "plan.csv", csv)).objective())
                .isEqualByComparingTo("11");
    }

    @Test
    void aJsonPlanNeedNotShowItsSetups(@TempDir Path folder) {
        Problem problem = Telar.read(Examples.CASES.resolve("setup-before-release.json"));
        Path plan = Examples.write(
                folder,
                "plan.json",
                "{\"tasks\": [{\"job\": \"A\", \"machine\": \"M1\", \"start\": 12, \"end\": 17}]}");

        Result result = Telar.check(problem, plan);

        assertThat(result.verdict().valid()).isTrue();
        assertThat(((ParallelPlan) result.plan()).tasks())
                .containsExactly(new Task("A", "M1", 8_000, 12_000, 17_000, null));
    }

    @Test
    void dateTimesHaveAnOffsetOnlyWithATimeZone() throws IOException {
        assertThat(json("calendar-clock-change.json"))
                .contains("\"start\": \"2027-03-27T22:00:00+01:00\", \"end\": \"2027-03-28T23:00:00+02:00\"");
        assertThat(json("calendar-holiday.json"))
                .contains("\"start\": \"2027-05-21T12:00:00\", \"end\": \"2027-05-25T14:00:00\"");
    }

    private static String json(String file) throws IOException {
        StringWriter out = new StringWriter();
        Telar.writeJson(Telar.solve(Telar.read(Examples.CASES.resolve(file)), Examples.steps(1)), out);
        return out.toString();
    }
}

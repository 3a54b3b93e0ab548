package dev.telar.parallel.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import dev.telar.model.Change;
import dev.telar.parallel.model.ParallelPlan;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.SmallPlants;
import dev.telar.parallel.model.Task;
import dev.telar.sheet.LoneTable;
import dev.telar.table.Faults;
import dev.telar.table.Tables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is kept and frozen of an earlier plan whose machines depend on each other. */
class EarlierPlanTest {

    private static final String ROUTED = """
            job,step,machine,start,end
            A,10,Cut,0,3
            B,2,Cut,5,6
            B,1,Sew,0,5
            A,20,Sew,5,9
            C,,Sew2,10,12""";

    private final List<String> warnings = new ArrayList<>();
    private ParallelProblem problem;

    @TempDir
    Path folder;

    @Test
    void aJobMayBeFrozenInItsFirstStepsOnly() {
        EarlierPlan earlier = read(SmallPlants.ROUTED, ROUTED, "4");

        assertThat(names(earlier.frozen())).containsExactly("A10", "B1");
        assertThat(names(earlier.kept())).containsExactly("B2", "A20", "C");
        assertThat(earlier.kept().get(1)).isEqualTo(new Task("A", "Sew", 5_000, 5_000, 9_000, null, 20, 5_000, false));
        assertThat(warnings).isEmpty();
    }

    @Test
    void tasksKeepTheirTimesAndRemounts() {
        EarlierPlan earlier = read(
                SmallPlants.ONE_MOLD, "job,machine,setupStart,setupEnd,start,end,remount\nC,P,15,18,20,24,true", null);

        assertThat(earlier.frozen()).isEmpty();
        assertThat(earlier.kept())
                .containsExactly(new Task("C", "P", 15_000, 20_000, 24_000, null, null, 18_000, true));
    }

    @Test
    void allThatAFrozenTaskWaitsForIsFrozen() {
        EarlierPlan earlier = read(SmallPlants.ROUTED, ROUTED.replace("C,,Sew2,10,12", "C,,Sew2,-2,0"), "0");

        assertThat(names(earlier.frozen())).containsExactly("A10", "B1", "A20", "C");
        assertThat(warnings).singleElement().asString().startsWith("2 jobs with a later start had to be frozen too");
    }

    @Test
    void aTaskThatWaitsForNewWorkIsNotFrozen() {
        EarlierPlan earlier = read(SmallPlants.ROUTED, ROUTED.replace("A,10,Cut,0,3\n", ""), "11");

        assertThat(names(earlier.frozen())).containsExactly("B2", "B1");
        assertThat(names(earlier.kept())).containsExactly("A20", "C");
        assertThat(warnings).singleElement().asString().startsWith("\"A\", \"C\" cannot be frozen in full");
    }

    @Test
    void aNewPrecedenceAgainstTheEarlierOrderFreezesNoDeadlock() {
        String plant =
                SmallPlants.ROUTED.replace("'precedences': [", "'precedences': [{'before': 'B', 'after': 'A'}, ");

        EarlierPlan earlier = read(plant, ROUTED, "11");

        assertThat(names(earlier.frozen())).containsExactly("B2", "B1");
        assertThat(names(earlier.kept())).containsExactly("A10", "A20", "C");
    }

    @Test
    void whatAPinAheadWaitsForIsFrozenToo() {
        String plant = """
                'machines': [{'id': 'M'}, {'id': 'N'}], 'precedences': [{'before': 'B', 'after': 'P'}],
                'jobs': [{'id': 'P', 'duration': 1, 'machine': 'M', 'position': 1},
                    {'id': 'A', 'duration': 1}, {'id': 'B', 'duration': 1}]""";

        assertThat(names(read(plant, "job,machine,start\nA,M,0\nB,N,5", "1").frozen()))
                .containsExactly("A", "B");
        assertThat(read(plant, "job,machine,start\nA,M,0", "1").frozen()).isEmpty();
    }

    @Test
    void aStepThatIsDoneIsDropped() {
        String plant = SmallPlants.ROUTED.replace("{'job': 'A', 'step': 10, 'machine': 'Cut', 'duration': 3},", "");

        assertThat(names(read(plant, ROUTED, "6").frozen())).containsExactly("B2", "B1", "A20");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aRowWithoutItsStepIsPlannedAnew() {
        assertThat(names(read(SmallPlants.ROUTED, "job,machine\nA,Cut\nC,Sew2", null)
                        .kept()))
                .containsExactly("C");
        assertThat(warnings)
                .containsExactly("\"A\" had to be planned anew, having a route now and no step in the earlier plan.");
    }

    @Test
    void changesCountJobsAndCompareStepByStep() {
        EarlierPlan earlier = read(
                SmallPlants.ROUTED, ROUTED.replace("C,,Sew2", "Gone,1,Sew2").replace("5,9", "5,8"), "4");
        List<Task> now = List.of(
                Task.untimed("A", 10, "Cut", null),
                Task.untimed("B", 2, "Cut", null),
                Task.untimed("B", 1, "Sew", null),
                Task.untimed("A", 20, "Sew2", null),
                Task.untimed("C", null, "Sew2", null));

        assertThat(earlier.changesIn(new ParallelPlan(problem, now).retimed()))
                .isEqualTo(Map.of(
                        Change.NEW,
                        1,
                        Change.FINISHED,
                        1,
                        Change.FROZEN,
                        2,
                        Change.CHANGED_MACHINE,
                        1,
                        Change.BECAME_LATE,
                        1));
    }

    private EarlierPlan read(String plant, String csv, String freezeUntil) {
        problem = Examples.parallel(folder, plant);
        Faults faults = new Faults(warnings::add);
        Path file = Examples.write(folder, "earlier.csv", csv);
        Tables tables = new Tables(
                LoneTable.read(file, EarlierPlan.columns(problem, freezeUntil != null), Map.of(), faults),
                Map.of(),
                faults);
        return EarlierPlan.read(problem, tables, freezeUntil);
    }

    private static List<String> names(List<Task> tasks) {
        return tasks.stream()
                .map(task -> task.job() + (task.step() == null ? "" : task.step()))
                .toList();
    }
}

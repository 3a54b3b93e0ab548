package dev.telar.parallel.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import dev.telar.TimedPlans;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Causes of lateness where machines depend on each other, in valid plans that are timed by hand. */
class CoupledDelaysTest {

    private static final String PRESSES = "'machines': [{'id': 'P1'}, {'id': 'P2'}], ";
    private static final String SETTER =
            "'setups': [{'from': '*', 'to': '*', 'duration': 4}], 'needs': [{'resource': 'setter', 'use': 'setup'}], ";

    @TempDir
    private Path folder;

    @Test
    void aMoldThatStaysIdleOnAnotherPressIsNamedWithItsLastHolder() {
        ParallelPlan plan = TimedPlans.molding(folder);

        assertThat(causes(plan)).containsExactly("C MOLD: It waits 14 minutes for K1, held last by B on P1 until 14.");
        assertThat(plan.delays()).extracting(Delay::waitedFor).containsExactly("K1");
    }

    @Test
    void aQueueForOneMoldIsTheMoldsFaultOnlyIfAnotherPressCouldHaveRunTheOrder() {
        String jobs = "'jobs': [{'id': 'A', 'resource': 'K', 'duration': 6},"
                + " {'id': 'B', 'resource': 'K', 'duration': 2, 'due': 5}]";

        assertThat(causes(PRESSES + jobs, "A P1 0 6", "B P1 6 8"))
                .containsExactly("B MOLD: It waits 6 minutes for K, held last by A on P1 until 6."
                        + " Meanwhile it waits 6 minutes on P1 behind A.");
        assertThat(causes("'machines': [{'id': 'P1'}], " + jobs, "A P1 0 6", "B P1 6 8"))
                .singleElement()
                .asString()
                .startsWith("B QUEUED: It waits 6 minutes on P1 behind A.");
    }

    @Test
    void aMoldThatKeepsThePressIdleIsNamedAfterALongerQueue() {
        assertThat(causes(PRESSES + """
                'jobs': [{'id': 'A', 'duration': 20}, {'id': 'B', 'resource': 'K', 'duration': 5, 'release': 18},
                  {'id': 'C', 'resource': 'K', 'duration': 2, 'due': 22}]""", "A P1 0 20", "C P1 23 25", "B P2 18 23"))
                .containsExactly("C QUEUED: It waits 20 minutes on P1 behind A."
                        + " P1 stands idle for 3 minutes for want of K.");
    }

    @Test
    void aMoldWithACopyFreeIsNotBlamed() {
        assertThat(causes(PRESSES + """
                'resources': [{'id': 'K', 'capacity': 2}],
                'jobs': [{'id': 'A', 'resource': 'K', 'duration': 6},
                  {'id': 'B', 'resource': 'K', 'duration': 2, 'due': 5}]""", "A P1 0 6", "B P1 6 8"))
                .containsExactly("B QUEUED: It waits 6 minutes on P1 behind A.");
    }

    @Test
    void aRunThatPausesForItsMoldsRepairSaysSo() {
        assertThat(causes(PRESSES + """
                'downtime': [{'resource': 'K', 'from': 2, 'to': 10}, {'from': 8, 'to': 10}],
                'jobs': [{'id': 'A', 'resource': 'K', 'duration': 6, 'due': 9}]""", "A P1 0 14"))
                .containsExactly("A MOLD: It waits 6 minutes for K, which is down while P1 is open.");
    }

    @Test
    void aSetterWhoIsBusyBeforeTheReleaseDelaysTheSetupThatCouldHaveBeenDoneAhead() {
        assertThat(causes(
                        PRESSES + SETTER
                                + "'jobs': [{'id': 'A', 'duration': 5},"
                                + " {'id': 'B', 'duration': 5, 'release': 4, 'due': 10}]",
                        "A P1 0 4 4 9",
                        "B P2 4 8 8 13"))
                .containsExactly("B CREW: It waits 4 minutes for setter, held last by A on P1 until 4."
                        + " It also waits 4 minutes for its setup on P2.");
    }

    @Test
    void aSetterWhoIsOffShiftIsNamed() {
        assertThat(causes(PRESSES + SETTER + """
                'start': '2027-03-01T06:00',
                'shifts': [{'resource': 'setter', 'days': 'Mon-Fri', 'from': '09:00', 'to': '16:00'}],
                'jobs': [{'id': 'A', 'duration': 60, 'due': '2027-03-01T08:00'}]""", "A P1 180 184 184 244"))
                .containsExactly("A CREW: It waits 3 hours for setter, which is outside its hours while P1 is open.");
    }

    @Test
    void aCrewCountsOnlyWhileTooFewAreFreeAndTheRunCouldHaveBegun() {
        String plant = PRESSES + """
                'resources': [{'id': 'crew', 'capacity': 4}],
                'needs': [{'resource': 'crew', 'job': 'A', 'amount': 2, 'use': 'run'},
                  {'resource': 'crew', 'job': 'B', 'amount': 1, 'use': 'run'},
                  {'resource': 'crew', 'job': 'C', 'amount': 3, 'use': 'run'}],
                'jobs': [{'id': 'A', 'duration': 5}, {'id': 'B', 'duration': 9},
                  {'id': 'C', 'duration': 2, 'due': 3%s}]""";

        assertThat(causes(plant.formatted(""), "A P1 0 5", "B P1 5 14", "C P2 5 7"))
                .containsExactly(
                        "C CREW: It waits 5 minutes for crew (it needs 3 of 4), held last by A on P1 until 5.");
        assertThat(causes(plant.formatted(", 'setup': 5"), "A P1 0 5", "B P1 5 14", "C P2 0 5 5 7"))
                .containsExactly("C SLOW_MACHINE: It waits 5 minutes for its setup on P2.");
    }

    @Test
    void anEarlierStepAndAPrecedingOrderAreNamed() {
        ParallelPlan plan = TimedPlans.routed(folder);

        assertThat(causes(plan))
                .containsExactly(
                        "B EARLIER_STEP: Step 10 waits 5 minutes on cut behind A.",
                        "kit PRECEDING_JOB: It waits 14 minutes for order A, which ends at 11"
                                + " and is followed by a wait of 3 minutes.");
        assertThat(plan.delays().get(0).task().step()).isEqualTo(30);
        assertThat(plan.delays().get(0).heldUp().step()).isEqualTo(10);
        assertThat(plan.delays().get(1).waitedFor()).isEqualTo("A");
    }

    @Test
    void aWaitForPrecedingOrdersIsTracedToTheLineThatHeldThemUp() {
        ParallelProblem problem = Examples.parallel(folder, PRESSES + """
                'precedences': [{'before': 'A', 'after': 'B'}, {'before': 'B', 'after': 'C'}],
                'jobs': [{'id': 'X', 'duration': 9}, {'id': 'A', 'duration': 1}, {'id': 'B', 'duration': 1},
                  {'id': 'C', 'duration': 1, 'due': 5}]""");
        ParallelPlan plan = TimedPlans.plan(problem, "X P1 0 9", "A P1 9 10", "B P2 10 11", "C P2 11 12");

        assertThat(causes(plan)).containsExactly("C PRECEDING_JOB: It waits 11 minutes for order B, which ends at 11.");
        assertThat(plan.delays().get(0).heldUp()).isEqualTo(plan.tasks().get(1));
    }

    @Test
    void aRouteIsJudgedByAllItsStepsAndWaitsOnItsBestMachines() {
        String plant = """
                'machines': [{'id': 'fast', 'group': 'saw'}, {'id': 'slow', 'group': 'saw', 'speed': 0.5},
                  {'id': 'away', 'group': 'saw', 'availableFrom': 7}, {'id': 'oven'}],
                'routes': [{'job': 'A', 'step': 1, 'machine': 'saw', 'duration': 4},
                  {'job': 'A', 'step': 2, 'machine': 'oven', 'duration': 3, 'wait': 2}],
                'jobs': [{'id': 'B', 'duration': 9, 'machine': 'oven'}, {'id': 'A', %s}]""";

        assertThat(causes(plant.formatted("'due': 8"), "A/1 fast 0 4", "A/2 oven 6 9", "B oven 9 18"))
                .containsExactly("A TOO_LONG: Its 2 steps take longer than the time until it is due:"
                        + " with the plant to itself it would end 1 minute late.");
        assertThat(causes(plant.formatted("'due': 9, 'release': 2"), "A/1 fast 2 6", "A/2 oven 8 11", "B oven 11 20"))
                .containsExactly("A RELEASED_LATE: It is released at 2, and with the plant to itself"
                        + " it would end 2 minutes late.");
        assertThat(causes(plant.formatted("'due': 9"), "A/1 slow 0 8", "B oven 0 9", "A/2 oven 10 13"))
                .containsExactly("A EARLIER_STEP: Step 1 takes 4 minutes longer on slow than on fast.");
        assertThat(causes(plant.formatted("'due': 9"), "A/1 away 7 11", "B oven 0 9", "A/2 oven 13 16"))
                .containsExactly("A EARLIER_STEP: Step 1 loses 7 minutes while away is closed and fast is open.");
        assertThat(causes(plant.formatted("'due': 9"), "A/1 fast 0 4", "B oven 0 9", "A/2 oven 9 12"))
                .containsExactly("A QUEUED: Step 2 waits 3 minutes on oven behind B.");
        assertThat(causes(plant.formatted("'due': 9"), "A/1 fast 0 4", "A/2 oven 8 11", "B oven 11 20"))
                .containsExactly("A SLOW_MACHINE: No order holds it up, but its steps take 11 minutes from 0.");
    }

    private List<String> causes(String keys, String... tasks) {
        return causes(TimedPlans.plan(Examples.parallel(folder, keys), tasks));
    }

    private static List<String> causes(ParallelPlan plan) {
        assertThat(plan.check().violations()).isEmpty();
        return plan.delays().stream()
                .map(delay -> delay.job().id() + " " + delay.cause() + ": " + delay.explanation())
                .toList();
    }
}

package dev.telar.parallel.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import dev.telar.model.Verdict;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checker on plants whose machines depend on each other. */
class CoupledCheckerTest {

    private static final String ROUTED =
            "A.10 Cut 0 0 3; B.2 Cut 5 5 6; B.1 Sew 0 0 5; A.20 Sew 5 5 9; C Sew2 10 10 12";
    private static final String MOLDED = "A P 0 3 7; C P 17 20 24 remount; B Q 7 10 14";
    private static final String CREWED = "A P 0 3 8; B Q 3-6 10 15; C R 15 15 20";

    @TempDir
    Path folder;

    @Test
    void figuresAreThoseWorkedByHand() {
        Verdict routed = plan(SmallPlants.ROUTED, ROUTED).check();
        Verdict molded = plan(SmallPlants.ONE_MOLD, MOLDED).check();

        assertThat(routed.violations()).isEmpty();
        assertThat(routed.metric("tardiness")).isEqualByComparingTo("1");
        assertThat(routed.metric("flowTime")).isEqualByComparingTo("27");
        assertThat(molded.violations()).isEmpty();
        assertThat(molded.metric("setupTime")).isEqualByComparingTo("9");
        assertThat(findings(SmallPlants.CREWS, CREWED)).isEmpty();
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
            B.2 Cut 5 5 6 | B.2 Cut 4 4 5 | route: Step 2 of job "B" on "Cut" starts at 4, but must wait until \
            step 1 of job "B" on "Sew" ends at 5.
            A.10 Cut 0 0 3 | A.10 Cut 1 1 4 | route: Step 20 of job "A" on "Sew" starts at 5, but must wait \
            until 2 minutes after step 10 of job "A" on "Cut" ends at 4.
            C Sew2 10 10 12 | C Sew2 9 9 11 | precedence: Job "C" on "Sew2" starts at 9, but must wait until 1 \
            minute after step 20 of job "A" on "Sew" ends at 9.
            B.2 Cut 5 5 6; | '' | missing: Step 2 of job "B" is not planned.
            B.2 Cut 5 5 6 | B.2 Cut 5 5 6; B.2 Cut 6 6 7 | split: Step 2 of job "B" is planned 2 times, but a \
            step runs once.
            B.2 Cut 5 5 6 | B.2 Cut 5 5 6; B.3 Cut 6 6 7 | unknown-step: Job "B" on "Cut" names step 3, which \
            it does not have. Under step, give one of its route's: 1, 2.
            B.2 Cut 5 5 6 | B.2 Cut 5 5 6; B Cut 6 6 7 | unknown-step: Job "B" on "Cut" names no step. Under \
            step, give one of its route's: 1, 2.
            B.2 Cut 5 5 6 | B.2 Sew2 5 5 6 | eligibility: Step 2 of job "B" on "Sew2" is on a machine that \
            cannot make it.
            """)
    void namesTheStepAndWhatItWaitsFor(String before, String after, String finding) {
        assertThat(findings(SmallPlants.ROUTED, ROUTED.replace(before, after).replace("  ", " ")))
                .containsExactly(finding);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            B Q 7 10 14 | B Q 5 8 12 | capacity: From 5 to 7, more of "K" is needed than the 1 that there is: \
            2, for job "A" on "P" and job "B" on "Q".
            17 20 24 remount | 20 20 24 | remount: From 7 to 14, "K" stays on "P" for job "C", which leaves too \
            little for job "B" on "Q". Mark job "C" as remount to free it, or change the order.
            17 20 24 remount | 20 20 24 remount | remount: Job "C" on "P" is marked remount, so it needs a \
            setup of 3 minutes before 20.
            """)
    void namesTheMoldAndWhoHoldsIt(String before, String after, String finding) {
        assertThat(findings(SmallPlants.ONE_MOLD, MOLDED.replace(before, after)))
                .containsExactly(finding);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            3-6 10 | 2-5 10 | capacity: From 2 to 3, more of "setter" is needed than the 1 that there is: 2, \
            for the setup of job "A" on "P" and the setup of job "B" on "Q".
            15 15 20 | 14 14 19 | capacity: From 14 to 15, more of "operators" is needed than the 4 that there \
            is: 5, for job "B" on "Q" and job "C" on "R".
            3-6 10 | 6-9 10 | resource-hours: Job "B" on "Q" has its setup from 6 to 9, but "setter" is not \
            available at 7, and the work must pause.
            15 15 20 | 28 28 33 | resource-hours: Job "C" on "R" has its run from 28 to 33, but "operators" is \
            not available at 30, and the work must pause.
            3-6 10 | 3-5 10 | setup: Job "B" on "Q" starts at 10 after a setup of 3 minutes, which cannot begin \
            at 3 and end at 5.
            3-6 10 | 4-11 10 | setup: Job "B" on "Q" starts at 10, before its setup ends at 11.
            """)
    void namesTheCrewAndTheTime(String before, String after, String finding) {
        assertThat(findings(SmallPlants.CREWS, CREWED.replace(before, after))).containsExactly(finding);
    }

    @Test
    void workPausesWhileItsCrewIsAway() {
        assertThat(findings(SmallPlants.CREWS, "A P 0 3 8; B Q 6 52 57; C R 28 28 35"))
                .isEmpty();
    }

    @Test
    void aMoldIsOnItsMachineFromTheStart() {
        String plant = SmallPlants.ONE_MOLD.replace("{'id': 'P'}", "{'id': 'P', 'initialProduct': 'red'}");

        assertThat(findings(plant, "A P 7 7 11; C P 20 20 24; B Q 0 3 7"))
                .singleElement()
                .asString()
                .startsWith("remount: From 0 to 7, \"K\" stays on \"P\" for job \"A\"");
        assertThat(findings(plant, "A P 7 10 14 remount; C P 20 20 24; B Q 0 3 7"))
                .isEmpty();
    }

    @Test
    void aSetupWaitsForTheStepBeforeIfItMust() {
        String plant = SmallPlants.ROUTED + ", 'setups': [{'from': 'A', 'to': 'B', 'duration': 2}]";
        String early = ROUTED.replace("B.2 Cut 5 5 6", "B.2 Cut 3 5 6");

        assertThat(findings(plant, early)).isEmpty();
        assertThat(findings(plant + ", 'setupBeforeRelease': false", early))
                .containsExactly("setup: Step 2 of job \"B\" on \"Cut\" starts at 5, which leaves no room"
                        + " for its setup of 2 minutes.");
    }

    @Test
    void aForbiddenChangeoverIsNamedAndTakesNoTime() {
        String plant = """
                'machines': [{'id': 'M', 'initialProduct': 'black'}],
                'setups': [{'from': '*', 'to': '*', 'duration': 2},
                    {'from': 'black', 'to': 'white', 'duration': 'forbidden'}],
                'jobs': [{'id': 'W', 'product': 'white', 'duration': 1},
                    {'id': 'K', 'product': 'black', 'duration': 1}]""";

        assertThat(findings(plant, "K M 0 0 1; W M 1 1 2"))
                .containsExactly("forbidden-changeover: Job \"W\" on \"M\" starts at 1 with a forbidden changeover,"
                        + " from \"black\" of job \"K\" to \"white\".");
        assertThat(plan(plant, "K M 0 0 1; W M 1 1 2").check().metric("setupTime"))
                .isZero();
        assertThat(findings(plant, "W M 0 0 1; K M 1 3 4"))
                .singleElement()
                .asString()
                .contains("from \"black\", which the machine starts with, to \"white\"");
    }

    private List<String> findings(String plant, String tasks) {
        return Plans.findings(plan(plant, tasks));
    }

    private ParallelPlan plan(String plant, String tasks) {
        return Plans.of(Examples.parallel(folder, plant), tasks);
    }
}

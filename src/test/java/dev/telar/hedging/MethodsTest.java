package dev.telar.hedging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.hedging.io.HedgingGenerator;
import dev.telar.hedging.model.HedgingPlan;
import dev.telar.hedging.model.HedgingProblem;
import dev.telar.hedging.model.Part;
import dev.telar.model.Progress;
import dev.telar.model.Result;
import dev.telar.solver.config.BundledConfigs;
import dev.telar.table.file.OutputFile;
import dev.telar.table.format.JsonOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each config against an answer that does not come from our search. */
class MethodsTest {

    @TempDir
    private Path folder;

    /**
     * Cost x demand is 12, 9, 10, 4 and 5, and demand / cost 3, 0.11, 0.4, 4 and 0.2. Under the rule C comes right
     * before E, as B does; E and A come right before D.
     */
    @ParameterizedTest
    @CsvSource({"h1, ADCBE", "h2, BCEAD", "h3, ACBED", "h5, DACEB", "h6, ACBED"})
    void aRuleGivesTheOrderWorkedByHand(String config, String order) {
        assertThat(String.join(
                        "",
                        plan(Machines.of(25, 6, 2, 1, 9, 2, 5, 4, 1, 1, 5), config)
                                .order()))
                .isEqualTo(order);
    }

    @Test
    void h6CountsOnlyImmediateSuccessors() {
        // A precedes all, but only B at once; B precedes C and D, of which neither precedes the other.
        assertThat(plan(Machines.of(50, 5, 9, 5, 8, 1, 7, 9, 2), "h6").order()).containsExactly("B", "A", "D", "C");
    }

    @Test
    void h4AndH7TakeTheCheapestPartAndPairAtEachStep() {
        for (long seed = 0; seed < 6; seed++) {
            HedgingProblem problem =
                    Machines.of(400, new Random(seed).doubles(14, 1, 40).toArray());
            assertThat(plan(problem, "h4").order()).isEqualTo(stepwise(problem, false));
            assertThat(plan(problem, "h7").order()).isEqualTo(stepwise(problem, true));
            assertThat(Machines.cost(problem, plan(problem, "h236").order()))
                    .isEqualTo(Stream.of("h2", "h3", "h6")
                            .mapToDouble(name ->
                                    Machines.cost(problem, plan(problem, name).order()))
                            .min()
                            .orElseThrow());
        }
    }

    @Property(tries = 40, seed = "1")
    void theSearchesEqualEnumeration(@ForAll long seed) {
        HedgingProblem problem = Machines.varied(seed, 5);
        double optimum = Machines.optimum(problem);

        for (String config : List.of("exact", "default", "custom-moves")) {
            Result result = Telar.solve(problem, Examples.steps(200).withConfig(config));
            assertThat(result.objective().doubleValue()).as(config).isCloseTo(optimum, withinPercentage(1e-8));
            assertThat(result.optimal() || config.equals("custom-moves"))
                    .as(config)
                    .isTrue();
        }
    }

    @Test
    void aHundredPartsAreOptimalUnderTheRuleWithABoundThatDoesNotRestOnIt() throws IOException {
        Path file = folder.resolve("parts.json");
        OutputFile.write(file, out -> JsonOutput.write(HedgingGenerator.generate(100, 1), out));
        HedgingProblem problem = (HedgingProblem) Telar.read(file);

        Result exact = Telar.solve(problem, Examples.steps(1_000).withConfig("exact"));

        assertThat(((HedgingPlan) exact.plan()).optimalUnderRule()).isTrue();
        assertThat(exact.optimal()).isFalse();
        assertThat(exact.gap()).isBetween(1e-6, 0.1);
        assertThat(plan(problem, "default")).isEqualTo(exact.plan());
        assertThat(plan(problem, "h3").optimalUnderRule()).isFalse();
    }

    @Test
    void beyondItsMemoryTheExactSearchStillImprovesAndClaimsNothing() {
        Path file = folder.resolve("parts.json");
        OutputFile.write(file, out -> JsonOutput.write(HedgingGenerator.generate(600, 1), out));
        HedgingProblem problem = (HedgingProblem) Telar.read(file);
        String xml = BundledConfigs.text(HedgingProblem.TYPE, "exact").replace("value=\"256\"", "value=\"1\"");

        HedgingPlan plan =
                plan(problem, Examples.write(folder, "small.xml", xml).toString());

        assertThat(plan.optimalUnderRule()).isFalse();
        assertThat(plan.check().objective())
                .isLessThan(plan(problem, "h236").check().objective());
    }

    @Test
    void partsWithoutDemandOrCostDoNotHinderTheProof() {
        double[] numbers = new double[52];
        Arrays.setAll(numbers, i -> i < 8 || i % 4 == 0 || i % 4 == 3 ? 1 + i % 7 : 0);

        assertThat(Telar.solve(Machines.of(200, numbers), Examples.steps(5)).optimal())
                .isTrue();
    }

    static List<String> configs() {
        return BundledConfigs.names(HedgingProblem.TYPE);
    }

    @ParameterizedTest
    @MethodSource("configs")
    void everyConfigPassesTimefoldsAssertionsAndCopesWithNoPartsOrOneOrZeros(String name) {
        String config = Examples.asserting(HedgingProblem.TYPE, name, folder);
        List<Progress> scores = new ArrayList<>();

        Result result = Telar.solve(
                Machines.of(400, new Random(1).doubles(24, 1, 40).toArray()),
                Examples.steps(100)
                        .withTime(Duration.ofSeconds(1))
                        .withConfig(config)
                        .withProgress(scores::add));

        assertThat(result.objective()).isCloseTo(scores.get(scores.size() - 1).objective(), withinPercentage(1e-8));
        assertThat(plan(Machines.of(5), name).priorities()).isEmpty();
        // lambda = 0.5 / 4 - 0.125 / 6 = 5 / 48 and gamma = 2 / 3, so z = 3.2 and J = 3 x 3.2 x (19.2 - 3.2).
        assertThat(plan(Machines.of(10, 0, 5, 4, 3), name).priorities())
                .hasToString(
                        "[Priority[part=B, hedgingPoint=3.2, cost=153.6], Priority[part=A, hedgingPoint=0, cost=0]]");
        assertThat(plan(Machines.of(10, 4, 0), name).check().objective()).isZero();
    }

    private static List<String> stepwise(HedgingProblem problem, boolean inPairs) {
        List<String> order = new ArrayList<>();
        List<String> left =
                new ArrayList<>(problem.parts().stream().map(Part::id).toList());
        while (left.size() > 1) {
            String next = left.stream()
                    .flatMap(a -> inPairs
                            ? left.stream().filter(b -> !b.equals(a)).map(b -> List.of(a, b))
                            : Stream.of(List.of(a)))
                    .min(Comparator.comparingDouble(tail -> Machines.cost(
                            problem,
                            Stream.concat(order.stream(), tail.stream()).toList())))
                    .orElseThrow()
                    .get(0);
            order.add(next);
            left.remove(next);
        }
        order.addAll(left);
        return order;
    }

    private static HedgingPlan plan(HedgingProblem problem, String config) {
        return (HedgingPlan)
                Telar.solve(problem, Examples.steps(200).withConfig(config)).plan();
    }
}

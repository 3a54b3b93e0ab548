package dev.telar.parallel.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.model.BadInputException;
import dev.telar.model.ReadOptions;
import dev.telar.model.Timeline;
import dev.telar.model.Unit;
import dev.telar.parallel.PlantFacts;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Routes, precedences and resources as the builder and JSON give them. In the texts a ' stands for a ". */
class CoupledRulesTest {

    private static final long MINUTE = 60;
    private static final String PLANT = """
            {'type': 'parallel', 'machines': [{'id': 'Saw'}, {'id': 'S1', 'group': 'sewing'}],
             'jobs': [{'id': 'Shirt', 'quantity': 4}, {'id': 'Frame', 'duration': 1}, {'id': 'Door', 'duration': 1}],
             'routes': [{'job': 'Shirt', 'step': 10, 'machine': 'sewing', 'unitTime': 2}],
             'precedences': [{'before': 'Frame', 'after': 'Door'}],
             'resources': [{'id': 'crew', 'capacity': 2}],
             'needs': [{'resource': 'crew', 'amount': 2, 'use': 'run'}]}""";

    @TempDir
    Path folder;

    @Test
    void theBuilderTakesRoutesAndPrecedences() {
        ParallelProblem problem = shop().add(
                        Job.named("A").product("shirt").quantity(number(4)).build())
                .add(Job.named("B").product("shirt").quantity(number(4)).build())
                .add(RouteStep.ofProduct("shirt", 20, "sew", number(2)).afterWaiting(3 * MINUTE))
                .add(RouteStep.ofProduct("shirt", 20, "S1", number(5)))
                .add(new RouteStep(null, "shirt", 10, "Saw", number(1), number(1), 0))
                .add(RouteStep.ofJob("B", 1, "S2", number(7)))
                .add(new Precedence("A", "B", 2 * MINUTE))
                .build();

        // S1's own row comes before its group's, S2 has a speed of 2, and B's own route replaces its product's.
        assertThat(PlantFacts.of(problem))
                .containsExactly("A: Saw 5 > S1 20 or S2 4 after 3", "B: S2 3.5", "B waits 2 after A");
    }

    @Test
    void theBuilderTakesResourcesWithTheirNeedsAndHours() {
        LocalTime eight = LocalTime.of(8, 0);
        ParallelProblem problem = shop().add(new Product("cap", BigDecimal.ONE).withResource("F1"))
                .add(Job.named("A")
                        .product("cap")
                        .quantity(number(4))
                        .machine("Saw")
                        .build())
                .add(Job.named("B")
                        .product("cap")
                        .quantity(number(4))
                        .machine("S1")
                        .resource("F2")
                        .build())
                .add(Job.named("C").build())
                .add(RouteStep.ofJob("C", 10, "Saw", number(1)))
                .add(RouteStep.ofJob("C", 20, "Saw", number(2)))
                .add(new Resource("crew", number(3)))
                .add(Need.of("crew", Need.Use.RUN).forProduct("cap"))
                .add(Need.of("crew", Need.Use.RUN).onMachine("sew").withAmount(number(2)))
                .add(Need.of("crane", Need.Use.SETUP).forJob("C").atStep(20))
                .add("crew", new Shift(null, Set.of(DayOfWeek.MONDAY), eight, eight.plusHours(2)))
                .add("crew", new ExtraShift(null, LocalDate.of(2027, 3, 3), eight, eight.plusHours(1)))
                .add("crew", new Downtime(null, 0, 510 * MINUTE))
                .build();

        assertThat(PlantFacts.of(problem))
                .containsExactly(
                        "A: Saw 4 [mounted 1/1 F1] [run 1/3 crew]",
                        "B: S1 4 [mounted 1/1 F2] [run 3/3 crew]",
                        "C: Saw 1 > Saw 2 [setup 1/1 crane]",
                        "crew works [90, 0, 60, 0, 0, 0, 0]");
    }

    @Test
    void setupsMayGoByTheResourceAndForbidAChange() {
        ParallelProblem problem = ParallelProblem.builder(monday())
                .add(Machine.named("P1"))
                .add(new Product("cap", BigDecimal.ONE).withResource("F1"))
                .add(Job.named("A").product("cap").quantity(number(1)).build())
                .add(Job.named("B")
                        .product("cap")
                        .quantity(number(1))
                        .resource("F2")
                        .build())
                .add(new Setup(null, "F1", "F2", 9 * MINUTE, Setup.BY_RESOURCE))
                .add(new Setup(null, "F2", "F1", Setup.FORBIDDEN, Setup.BY_RESOURCE))
                .build();

        assertThat(PlantFacts.of(problem)).endsWith("A to B on P1: 9", "B to A on P1: forbidden");
    }

    @Test
    void theBuilderListsEveryFlaw() {
        ParallelProblem.Builder plant = shop().add(Job.named("A").build())
                .add(RouteStep.ofJob("A", 1, "Drill", number(1)))
                .add(new Precedence("A", "Z", 0));

        assertThatThrownBy(plant::build)
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("\"Drill\" is neither", "\"Z\" is not in jobs");
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of(
                        "'quantity': 4", "'quantity': 4, 'minLot': 2", "minLot: a job with a route cannot be split"),
                Arguments.of("'quantity': 4", "'quantity': 4, 'machine': 'S1'", "machine: a job with a route runs on"),
                Arguments.of("'quantity': 4", "'quantity': 4, 'position': 1", "position: a job with a route runs on"),
                Arguments.of("'quantity': 4", "'weight': 4", "quantity: the job has none"),
                Arguments.of(
                        "'Door'}]",
                        "'Door'}, {'before': 'Door', 'after': 'Shirt'}, {'before': 'Shirt', 'after': 'Frame'}]",
                        "'Shirt' before 'Frame' before 'Door' before 'Shirt'"),
                Arguments.of("'after': 'Door'", "'after': 'Frame'", "'Frame' before 'Frame'"),
                Arguments.of("'after': 'Door'", "'after': 'Dor'", "line 4: precedences row 1, after: 'Dor' is not in"),
                Arguments.of("'after': 'Door'", "'after': 'Door', 'wait': -1", "wait: -1 is negative"),
                Arguments.of("'amount': 2", "'amount': 3", "line 6: needs row 1, amount: 3 is more than the 2"),
                Arguments.of(
                        "'run'}", "'run'}, {'resource': 'crew', 'job': 'Door'}", "its needs add up, and 3 is more"),
                Arguments.of("'use': 'run'", "'use': 'ran'", "use: 'ran' is unknown"),
                Arguments.of("'use': 'run'", "'step': 20", "step: no route has a step 20"),
                Arguments.of("'use': 'run'", "'job': 'Door', 'step': 10", "step: 'Door' has no step 10"),
                Arguments.of("'use': 'run'", "'job': 'Window'", "job: 'Window' is not in jobs"),
                Arguments.of("'use': 'run'", "'machine': 'Drill'", "machine: 'Drill' is neither"),
                Arguments.of("'machine': 'sewing'", "'machine': 'sewng'", "Did you mean 'sewing'?"),
                Arguments.of("'job': 'Shirt'", "'job': 'Skirt'", "routes row 1, job: 'Skirt' is not in jobs"),
                Arguments.of("'step': 10", "'step': 1.5", "step: '1.5' is not a whole number"),
                Arguments.of(
                        "'unitTime': 2}",
                        "'unitTime': 2}, {'job': 'Shirt', 'step': 10, 'machine': 'sewing'}",
                        "step 10 on 'sewing' is given twice"),
                Arguments.of(
                        "'needs'",
                        "'downtime': [{'resource': 'crow', 'from': 1, 'to': 2}], 'needs'",
                        "Did you mean 'crew'?"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("faults")
    void aFaultIsRefusedAtItsCell(String right, String wrong, String message) {
        Path file = write(PLANT.replace(right, wrong));

        assertThat(catchThrowableOfType(BadInputException.class, () -> Telar.read(file)))
                .hasMessageContainingAll("plant.json, line", message.replace('\'', '"'));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            routes                | }], 'routes': [{'product': 'P', 'step': 1, 'machine': 'M', 'duration': 1
            precedences           | }], 'precedences': [{'before': 'A', 'after': 'B'
            shared resources      | }], 'needs': [{'resource': 'crew'
            shared resources      | , 'resource': 'F1'
            forbidden changeovers | }], 'setups': [{'from': 'A', 'to': 'P', 'duration': 'forbidden'
            """)
    void eachRuleMakesFormatTwoAndNoIntegerProgram(String rule, String rows) throws IOException {
        Path file = write("{'type': 'parallel', 'machines': [{'id': 'M'}], 'jobs': [{'id': 'A', 'duration': 1},"
                + " {'id': 'B', 'product': 'P', 'duration': 1" + rows + "}]}");
        Telar.convert(file, ReadOptions.defaults(), folder.resolve("again.json"));

        assertThat(Files.readString(folder.resolve("again.json"))).contains("\"formatVersion\": 2");
        for (String name : List.of("plant.lp", "plant.mps")) {
            assertThatThrownBy(() -> Telar.write(Telar.read(file), folder.resolve(name)))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("the integer program cannot express " + rule);
        }
    }

    @Test
    void aFileOfFormatOneMayHoldSomethingElseUnderTheNewNames() {
        List<String> warnings = new ArrayList<>();
        Path file = write("""
                {'formatVersion': 1, 'type': 'parallel', 'machines': [{'id': 'M'}],
                 'jobs': [{'id': 'A', 'duration': 1}], 'resources': ['a link'], 'routes': [{'truck': 1}]}""");

        assertThat(PlantFacts.of((ParallelProblem)
                        Telar.read(file, ReadOptions.defaults().withWarnings(warnings::add))))
                .containsExactly("A: M 1");
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("were ignored"));
    }

    @Test
    void theWarningsOfSetupsAndMachinesKnowTheRoutes() {
        ParallelProblem problem = shop().add(Job.named("A").build())
                .add(Job.named("B").build())
                .add(Job.named("C").duration(number(1)).build())
                .add(new Efficiency("Saw", "C", BigDecimal.ONE))
                .add(RouteStep.ofJob("A", 1, "sew", number(1)))
                .add(RouteStep.ofJob("B", 1, "sew", number(1)))
                .add(new Setup(null, "A", "B", MINUTE))
                .build();

        assertThat(problem.warnings()).singleElement().asString().contains("\"B\" to \"A\" on \"S1\"");
    }

    private Path write(String json) {
        return Examples.write(folder, "plant.json", json.replace('\'', '"'));
    }

    private static ParallelProblem.Builder shop() {
        return ParallelProblem.builder(monday())
                .add(Machine.named("Saw"))
                .add(Machine.named("S1").inGroup("sew"))
                .add(new Machine("S2", number(2), 0, null).inGroup("sew"));
    }

    private static Timeline monday() {
        return Timeline.dated(Unit.MINUTES, LocalDateTime.of(2027, 3, 1, 0, 0));
    }

    private static BigDecimal number(int value) {
        return BigDecimal.valueOf(value);
    }
}

package dev.telar;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.telar.model.Problem;
import dev.telar.model.ReadOptions;
import dev.telar.model.Result;
import dev.telar.table.Cell;
import dev.telar.table.Columns;
import dev.telar.table.file.TextFile;
import dev.telar.table.format.JsonInput;
import dev.telar.type.Workflow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The published schemas against the examples, and against what the readers know. */
class JsonSchemaTest {

    private static final Path PROBLEM = Path.of("docs/schema/problem.schema.json");
    private static final Path PLAN = Path.of("docs/schema/plan.schema.json");

    @TempDir
    Path folder;

    static Stream<Path> examples() {
        return Stream.of(Path.of("data"), Examples.CASES)
                .flatMap(place -> Stream.of(place.toFile().list()).sorted().map(place::resolve))
                .filter(file -> file.getFileName().toString().matches("(?!bad-).*\\.json"));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleAndItsPlanAreValid(Path example) throws IOException {
        Path plan = folder.resolve("plan.json");
        Telar.write(Telar.solve(Telar.read(example), Examples.steps(0)), plan);

        assertThat(errors(PROBLEM, Files.readString(example))).isEmpty();
        assertThat(errors(PLAN, Files.readString(plan))).isEmpty();
    }

    @Test
    void plansOfReplanningAndOfCheckingAreValid() throws IOException {
        Problem problem = Telar.read(Examples.WORKSHOP);
        Path partial = Examples.write(folder, "partial.csv", "job,machine\nunknown,Big line\n");

        for (Result result : List.of(
                Telar.check(problem, partial),
                Telar.replan(problem, partial, null, ReadOptions.defaults(), Examples.steps(0)))) {
            Telar.write(result, folder.resolve("plan.json"));
            assertThat(errors(PLAN, Files.readString(folder.resolve("plan.json"))))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"speed\": 2 | \"speed\": -2",
                "\"due\" | \"dues\"",
                "\"parallel\" | \"molds\"",
                "\"hours\" | \"weeks\"",
                "\"tardiness\" | \"lateness\""
            })
    void aSlipIsInvalid(String right, String wrong) throws IOException {
        assertThat(errors(PROBLEM, Files.readString(Examples.WORKSHOP).replace(right, wrong)))
                .isNotEmpty();
    }

    @Test
    void aProblemMayNameItsSchema() throws IOException {
        String json =
                Files.readString(Examples.WORKSHOP).replaceFirst("\\{", "{\"\\$schema\": \"problem.schema.json\",");
        List<String> warnings = new ArrayList<>();

        Telar.read(
                Examples.write(folder, "named.json", json),
                ReadOptions.defaults().withWarnings(warnings::add));

        assertThat(warnings).isEmpty();
        assertThat(errors(PROBLEM, json)).isEmpty();
    }

    @Test
    void theSchemaTakesWhatCameWithFormatTwo() throws IOException {
        assertThat(errors(PROBLEM, Files.readString(Examples.PAINT_WORKS))).isEmpty();
        assertThat(errors(PROBLEM, Files.readString(Examples.CRATES))).isEmpty();
        assertThat(errors(PLAN, Files.readString(Examples.CRATES.resolveSibling("plan.json"))))
                .isEmpty();
    }

    @Test
    void theSchemaHasEverySettingTableAndColumnThatIsRead() {
        Cell root = JsonInput.read(TextFile.read(PROBLEM, warning -> {}));

        for (Workflow<?, ?> type : Types.ALL) {
            List<String> keys = new ArrayList<>(type.schema().settings().all());
            keys.add("$schema");
            for (Columns table : type.schema().tables()) {
                keys.add(table.table());
                assertThat(keys(root, "$defs", type.name(), "properties", table.table(), "items", "properties"))
                        .containsExactlyInAnyOrderElementsOf(
                                (table.is(Columns.Trait.HAS_DETAILS) ? table.optional(Columns.DETAILS) : table).all());
            }
            assertThat(keys(root, "$defs", type.name(), "properties")).containsExactlyInAnyOrderElementsOf(keys);
        }
    }

    private static Set<String> keys(Cell root, String... path) {
        Cell cell = root;
        for (String key : path) {
            cell = ((Cell.Entries) cell).entries().get(key);
        }
        return ((Cell.Entries) cell).entries().keySet();
    }

    private static List<?> errors(Path schema, String json) throws IOException {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(schema), InputFormat.JSON)
                .validate(json, InputFormat.JSON);
    }
}

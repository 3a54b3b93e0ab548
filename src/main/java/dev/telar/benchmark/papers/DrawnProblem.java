package dev.telar.benchmark.papers;

import dev.telar.model.Problem;
import dev.telar.table.Faults;
import dev.telar.table.Tables;
import dev.telar.table.file.TextFile;
import dev.telar.table.format.JsonInput;
import dev.telar.table.format.JsonOutput;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongFunction;

/**
 * A random problem and the methods that solve it. The problem is generated only when its turn comes.
 *
 * @param group the row or column of the table that it counts towards
 * @param seed for the problem and for the methods
 */
record DrawnProblem(
        String group,
        long seed,
        LongFunction<Map<String, Object>> generator,
        Function<Tables, Problem> reader,
        List<Method> methods) {

    /** The problem that {@code telar generate} would write, read back as from a file. */
    Problem draw() {
        StringWriter json = new StringWriter();
        try {
            JsonOutput.write(generator.apply(seed), json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return reader.apply(
                new Tables(JsonInput.read(new TextFile(group, json.toString())), Map.of(), new Faults(warning -> {})));
    }
}

package dev.telar.benchmark.run;

import dev.telar.model.BadInputException;
import dev.telar.model.ReadOptions;
import dev.telar.model.SolveOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What the user asked to benchmark.
 *
 * @param inputs problems, folders of problems, and at most one {@code plannerBenchmark} XML
 * @param budget the time, steps and threads of each run, and the first seed
 * @param classpath where the user's own classes are; a change to them outdates the runs of the user's configs
 * @param reference the file of best known values, which is skipped if it lies in a folder of problems
 */
public record Request(
        List<Path> inputs,
        List<String> configs,
        Optional<Integer> seeds,
        List<String> statistics,
        Optional<Path> out,
        SolveOptions budget,
        List<Path> classpath,
        ReadOptions reading,
        Optional<Path> reference) {

    static final int MAX_SEEDS = 10_000;

    public Request {
        if (seeds.filter(count -> count < 1 || count > MAX_SEEDS).isPresent()) {
            throw new BadInputException("--seeds is " + seeds.get() + ". Use a number from 1 to " + MAX_SEEDS + ".");
        }
    }
}

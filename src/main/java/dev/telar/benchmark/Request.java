package dev.telar.benchmark;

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
 * @param budget its time, steps and threads hold for each run, and its seed is the first
 * @param classpath where the user's own classes are; a change to them outdates the runs of the user's configs
 * @param reference a file that is no problem, though it may lie among them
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

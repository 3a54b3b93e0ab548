package dev.telar.benchmark.store;

import dev.telar.model.Names;

/**
 * One run of a benchmark: a problem, a config and a seed. The components are keys of {@code benchmark.json}.
 *
 * @param alias another name that a reference may have for the problem
 * @param repeat counts the seeds of this problem and config from 0
 * @param digest changes with everything that decides the result, so that an outdated run is never taken for this one
 */
public record Trial(String problem, String alias, String type, String config, int repeat, long seed, String digest) {

    @Override
    public String toString() {
        return Names.printable(problem) + ", " + Names.printable(config) + ", seed " + seed;
    }
}

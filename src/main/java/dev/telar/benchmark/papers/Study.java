package dev.telar.benchmark.papers;

import java.time.Duration;
import java.util.List;

/** One paper's experiments, at either the quick size or the full size. */
interface Study {

    /** The paper, by its authors and year. */
    String source();

    /** The time for each run of a method that does not end by itself. */
    Duration budget();

    /** The problems' seeds count up from the given one. */
    List<PaperExperiment> experiments(long seed);
}

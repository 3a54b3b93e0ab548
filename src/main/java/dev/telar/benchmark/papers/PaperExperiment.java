package dev.telar.benchmark.papers;

import java.util.List;
import java.util.function.Function;

/**
 * The runs behind one table.
 *
 * @param setup what is run, in words
 * @param report gives the table and the findings
 */
record PaperExperiment(String setup, List<DrawnProblem> problems, Function<ExperimentScores, String> report) {}

package dev.telar.parallel.search.papers;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.model.ReadOptions;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Task;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.Queues;
import java.util.Arrays;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The six jobs and two machines of Ribas, Companys and Mateo (2009), section 3.1. */
public final class PaperExample {

    private PaperExample() {}

    public static Instance instance(String objective) {
        return new Instance((ParallelProblem) Telar.read(
                Examples.CASES.resolve("bicriteria-0.1.json"),
                ReadOptions.defaults().withSetting("objective", objective)));
    }

    /** Each machine's jobs with their ends, as "1@5 4@10 | 2@5". */
    public static String show(Instance instance, Queues queues) {
        return queues.timed(instance).tasks().stream()
                .collect(Collectors.groupingBy(
                        Task::machine,
                        TreeMap::new,
                        Collectors.mapping(task -> task.job() + "@" + task.end() / 1_000, Collectors.joining(" "))))
                .values()
                .stream()
                .collect(Collectors.joining(" | "));
    }

    /** Jobs by their ids, as "412". */
    public static String ids(int[] jobs) {
        return Arrays.stream(jobs).mapToObj(job -> String.valueOf(job + 1)).collect(Collectors.joining());
    }
}

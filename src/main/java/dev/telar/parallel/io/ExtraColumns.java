package dev.telar.parallel.io;

import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Columns;
import dev.telar.table.OutputTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The extra columns of the planner's orders and products. Telar does not use them, but copies them into the plan. */
final class ExtraColumns {

    /** The number of columns that fit in the tooltip of a Gantt bar. */
    private static final int MAX_IN_TOOLTIP = 6;

    private final ParallelProblem problem;
    private final Map<String, Map<String, String>> ofProducts = new HashMap<>();
    private final List<String> headers;

    ExtraColumns(ParallelProblem problem) {
        this.problem = problem;
        problem.products().forEach(product -> ofProducts.put(product.id(), product.details()));
        Set<String> all = new LinkedHashSet<>();
        problem.jobs().forEach(job -> all.addAll(job.details().keySet()));
        problem.products().forEach(product -> all.addAll(product.details().keySet()));
        headers = List.copyOf(all);
    }

    boolean isEmpty() {
        return headers.isEmpty();
    }

    /** A line for each of the job's first values. */
    String tooltip(Job job) {
        return headers.stream()
                .filter(header -> value(job, header) != null)
                .limit(MAX_IN_TOOLTIP)
                .map(header -> "\n" + header + ": " + value(job, header))
                .collect(Collectors.joining());
    }

    /**
     * Appends the extra columns to a sheet, for the job that each row names. A header that is already in use gets a
     * prefix.
     */
    OutputTable beside(OutputTable sheet, String jobColumn) {
        Set<String> taken = sheet.header().stream().map(Vocabulary::key).collect(Collectors.toSet());
        OutputTable wide = sheet.withMore(headers.stream()
                .map(header -> taken.contains(Vocabulary.key(header)) ? Columns.DETAILS + ": " + header : header)
                .toList());
        int at = sheet.header().indexOf(jobColumn);
        for (List<@Nullable Object> row : sheet.rows()) {
            int job = problem.jobIndex(String.valueOf(row.get(at)));
            List<@Nullable Object> cells = new ArrayList<>(row);
            headers.forEach(
                    header -> cells.add(job < 0 ? null : value(problem.jobs().get(job), header)));
            wide.add(cells.toArray());
        }
        return wide;
    }

    private @Nullable String value(Job job, String header) {
        Map<String, String> ofProduct = ofProducts.getOrDefault(job.product(), Map.of());
        return job.details().getOrDefault(header, ofProduct.get(header));
    }
}

package dev.telar.report;

import dev.telar.table.OutputTable;
import java.util.List;

/** The content of one plan's summary, page and workbook, which each problem type supplies. */
public interface Report {

    /** The title and the figures, for the terminal. */
    Summary summary();

    /** Adds the type's own figures and sections to a page that has the objective and the bound. */
    void fill(Page page);

    /** The sheets of its workbook after the summary. The first is the one that {@code check} reads back. */
    List<OutputTable> sheets();
}

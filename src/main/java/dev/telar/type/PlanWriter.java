package dev.telar.type;

import dev.telar.model.Front;
import dev.telar.model.Plan;
import dev.telar.model.Result;
import dev.telar.report.FrontReport;
import dev.telar.report.Report;
import dev.telar.report.Reports;
import dev.telar.sheet.PlanSheets;
import dev.telar.sheet.XlsxOutput;
import dev.telar.table.OutputTable;
import dev.telar.table.Tables;
import dev.telar.table.file.OutputFile;
import dev.telar.table.format.CsvOutput;
import dev.telar.table.format.JsonOutput;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes the plans of one problem type in every format. */
public final class PlanWriter<L extends Plan> {

    private final ProblemType<?, L> type;

    PlanWriter(ProblemType<?, L> type) {
        this.type = type;
    }

    public void write(Result result, Path file) {
        switch (PlanFormat.of(file)) {
            case JSON -> OutputFile.write(file, out -> writeJson(result, out));
            case CSV -> OutputFile.write(file, out -> CsvOutput.write(PlanSheets.guarded(rows(result)), out));
            case XLSX ->
                XlsxOutput.write(
                        file,
                        Reports.workbook(report(result), result, PlanSheets.SUMMARY).stream()
                                .map(sheet -> sheet.name().equals(PlanSheets.PLAN) ? PlanSheets.guarded(sheet) : sheet)
                                .toList());
            case HTML -> OutputFile.write(file, Reports.page(report(result), result)::write);
        }
    }

    public void write(Front front, Path file) {
        OutputFile.write(
                file,
                PlanFormat.ofFront(file) == PlanFormat.JSON
                        ? out -> writeJson(front, out)
                        : new FrontReport(front).page()::write);
    }

    public void writeJson(Result result, Writer out) throws IOException {
        JsonOutput.write(document(result), out);
    }

    public void writeJson(Front front, Writer out) throws IOException {
        Map<String, Object> document = opening(front.points().stream()
                .mapToInt(point -> rows(point).version())
                .reduce(Tables.FORMAT_VERSION, Math::max));
        document.put("terms", List.of(front.first(), front.second()));
        document.put("exact", front.exact());
        document.put("found", front.found());
        document.put("points", front.points().stream().map(this::document).toList());
        JsonOutput.write(document, out);
    }

    public String summary(Result result) {
        return Reports.summary(report(result), result).toString();
    }

    private Report report(Result result) {
        return type.report.apply(plan(result), result);
    }

    private OutputTable rows(Result result) {
        return type.planTable.rows().apply(plan(result));
    }

    private L plan(Result result) {
        return type.planClass.cast(result.plan());
    }

    private Map<String, Object> opening(int version) {
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("formatVersion", version);
        document.put("type", type.schema.type());
        return document;
    }

    private Map<String, Object> document(Result result) {
        Map<String, Object> solver = new LinkedHashMap<>();
        solver.put("config", result.origin().config());
        solver.put("seed", result.origin().seed());
        solver.put("threads", result.origin().threads());
        solver.put("seconds", BigDecimal.valueOf(result.origin().elapsed().toMillis(), 3));
        OutputTable rows = rows(result);
        Map<String, Object> document = opening(rows.version());
        document.put("objective", result.objective());
        document.put("bound", result.bound());
        document.put("optimal", result.optimal());
        if (result.infeasible()) {
            document.put("infeasible", true);
        }
        document.put("metrics", result.verdict().metrics());
        document.put("solver", solver);
        if (!result.changes().isEmpty()) {
            Map<String, Integer> changes = new LinkedHashMap<>();
            result.changes().forEach((change, count) -> changes.put(change.key(), count));
            document.put("changes", changes);
        }
        if (!result.verdict().valid()) {
            OutputTable violations = OutputTable.of("violations", "rule", "message");
            result.verdict().violations().forEach(violation -> violations.add(violation.rule(), violation.message()));
            document.put(violations.name(), violations);
        }
        document.putAll(type.planExtras(plan(result)));
        document.put(rows.name(), rows);
        return document;
    }
}

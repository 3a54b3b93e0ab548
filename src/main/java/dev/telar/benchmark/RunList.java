package dev.telar.benchmark;

import ai.timefold.solver.benchmark.config.ranking.SolverRankingType;
import dev.telar.table.OutputTable;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Every run that a benchmark is to have, with all else that its reports need. Shards and the merge share it. */
public final class RunList {

    /** A config's XML for one type of problem. */
    record ConfigText(String name, String type, String xml) {}

    final String name;
    final List<Trial> trials;
    final List<ConfigText> configs;
    final List<String> statistics;
    final SolverRankingType ranking;

    RunList(
            String name,
            List<Trial> trials,
            List<ConfigText> configs,
            List<String> statistics,
            SolverRankingType ranking) {
        this.name = name;
        this.trials = trials;
        this.configs = configs;
        this.statistics = statistics;
        this.ranking = ranking;
    }

    static RunList read(StoredJson json) {
        return new RunList(
                json.text("name"),
                json.rows("runs").stream()
                        .map(row -> new Trial(
                                row.text("problem"),
                                row.text("alias"),
                                row.text("type"),
                                row.text("config"),
                                (int) row.whole("repeat"),
                                row.whole("seed"),
                                row.text("digest")))
                        .toList(),
                json.rows("configs").stream()
                        .map(row -> new ConfigText(row.text("name"), row.text("type"), row.text("xml")))
                        .toList(),
                json.texts("statistics"),
                json.parsed("ranking", SolverRankingType::valueOf));
    }

    Map<String, Object> document() {
        OutputTable runs = OutputTable.of("runs", "problem", "alias", "type", "config", "repeat", "seed", "digest");
        trials.forEach(run ->
                runs.add(run.problem(), run.alias(), run.type(), run.config(), run.repeat(), run.seed(), run.digest()));
        OutputTable texts = OutputTable.of("configs", "name", "type", "xml");
        configs.forEach(config -> texts.add(config.name(), config.type(), config.xml()));
        Map<String, Object> document = StoredJson.document();
        document.put("name", name);
        document.put("statistics", statistics);
        document.put("ranking", ranking.name());
        document.put("runs", runs);
        document.put("configs", texts);
        return document;
    }

    /** The values that the trials have of something, in the order of their first use. */
    List<String> distinct(Function<Trial, String> aspect) {
        return trials.stream().map(aspect).distinct().toList();
    }
}

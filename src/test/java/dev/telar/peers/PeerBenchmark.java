package dev.telar.peers;

import com.google.ortools.Loader;
import dev.telar.Telar;
import dev.telar.flowshop.model.FlowShopProblem;
import dev.telar.model.Problem;
import dev.telar.model.SolveOptions;
import dev.telar.molds.model.MoldsProblem;
import dev.telar.parallel.model.Features;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.report.Words;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Runs Telar and its peers on the same problems, for the same seconds and on the same cores, one after another. Telar's
 * seconds include making its model; a peer's model and hint are made before its clock starts.
 */
public final class PeerBenchmark {

    private PeerBenchmark() {}

    /** The arguments are the seconds, and then the problems' files. */
    public static void main(String[] args) {
        Duration time = Duration.ofSeconds(Long.parseLong(args[0]));
        Loader.loadNativeLibraries();
        System.out.println("| Problem | `default` | `timefold` | OR-Tools | Best |\n|---|---|---|---|---|");
        Arrays.stream(args).skip(1).map(Path::of).forEach(file -> System.out.println(row(file, time)));
    }

    /** The objective of the peer's best plan, if it found one. */
    static Optional<BigDecimal> peer(Problem problem, Duration time) {
        if (problem instanceof ParallelProblem parallel) {
            return Features.of(parallel).isCoupled()
                    ? new CoupledPeer(parallel).solve(time).map(CpSat::checkedObjective)
                    : new ParallelPeer(parallel).solve(time);
        } else if (problem instanceof FlowShopProblem shop) {
            return new FlowShopPeer(shop).solve(time);
        } else if (problem instanceof MoldsProblem) {
            return MoldsPeer.solve(problem, time);
        }
        throw new UnsupportedOperationException("no model");
    }

    private static String row(Path file, Duration time) {
        Problem problem = Telar.read(file);
        SolveOptions options = SolveOptions.defaults().withTime(time).withWarnings(warning -> {});
        Map<String, BigDecimal> found = new LinkedHashMap<>();
        List<String> cells = new ArrayList<>(List.of(String.valueOf(file.getFileName())));
        for (String config : List.of("default", "timefold")) {
            BigDecimal objective =
                    Telar.solve(problem, options.withConfig(config)).objective();
            found.put("`" + config + "`", objective);
            cells.add(Words.rounded(objective));
        }
        try {
            Optional<BigDecimal> objective = peer(problem, time);
            objective.ifPresent(value -> found.put("OR-Tools", value));
            cells.add(objective.map(Words::rounded).orElse("no plan"));
        } catch (UnsupportedOperationException e) {
            cells.add(e.getMessage());
        }
        BigDecimal best =
                problem instanceof MoldsProblem ? Collections.max(found.values()) : Collections.min(found.values());
        found.values().removeIf(value -> value.compareTo(best) != 0);
        return "| " + String.join(" | ", cells) + " | " + String.join(", ", found.keySet()) + " |";
    }
}

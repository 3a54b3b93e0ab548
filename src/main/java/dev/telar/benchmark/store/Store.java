package dev.telar.benchmark.store;

import dev.telar.Telar;
import dev.telar.model.BadInputException;
import dev.telar.model.Result;
import dev.telar.table.file.OutputFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A benchmark's folder. Each file is written atomically, so several processes can share the folder, and killing one
 * damages nothing.
 */
public record Store(Path folder) {

    public static final Path DEFAULT_FOLDER = Path.of("telar-benchmark");

    public static final String COMPARISON_CSV = "comparison.csv";
    private static final String RUN_LIST = "benchmark.json";

    /** The first keys of a run's file. They tell a person which run it is, and are not read back. */
    private record Heading(String problem, String config, long seed) {}

    /** The least that a file must hold to be taken for a list of runs, which may be replaced. */
    private record AnyRunList(List<Map<String, Object>> runs) {}

    public RunList runList() {
        if (!Files.exists(folder.resolve(RUN_LIST))) {
            throw new BadInputException(folder + ": this folder has no " + RUN_LIST
                    + ", so there is nothing to merge. Give --out the folder that the shards wrote to.");
        }
        return StoredJson.read(folder.resolve(RUN_LIST), RunList.class);
    }

    public void put(RunList runList) {
        Path file = folder.resolve(RUN_LIST);
        try {
            if (Files.exists(file)) {
                StoredJson.read(file, AnyRunList.class);
            }
        } catch (BadInputException e) {
            throw new BadInputException(
                    file + ": this is no benchmark's list of runs, and would be lost. Give --out another folder.");
        }
        StoredJson.write(withFolder(file), runList);
    }

    /** Refuses to go on if writing the comparison would overwrite one of the inputs. */
    public void requireInputsKept(Collection<Path> inputs) {
        if (Files.isDirectory(folder)) {
            OutputFile.requireWritable(folder.resolve(COMPARISON_CSV), inputs);
        }
    }

    public boolean has(Trial trial) {
        return outcome(trial).isPresent();
    }

    /**
     * The stored outcome. It is empty if the run has not finished or its file is damaged, so that the run is repeated.
     */
    public Optional<Outcome> outcome(Trial trial) {
        try {
            return Optional.of(StoredJson.read(fileOf(trial, ".json"), Outcome.class));
        } catch (BadInputException missingOrDamaged) {
            return Optional.empty();
        }
    }

    public void put(Trial trial, Outcome outcome) {
        Heading heading = new Heading(trial.problem(), trial.config(), trial.seed());
        StoredJson.write(withFolder(fileOf(trial, ".json")), heading, outcome);
    }

    public void putPlan(Trial trial, Result result) {
        Telar.write(result, withFolder(fileOf(trial, ".plan.json")));
    }

    public Path putConfig(String name, byte[] xml) {
        Path file = withFolder(folder.resolve("configs").resolve(name + ".xml"));
        OutputFile.writeBytes(file, out -> out.write(xml));
        return file;
    }

    private Path fileOf(Trial trial, String extension) {
        return folder.resolve("runs")
                .resolve(Labels.safe(trial.problem()))
                .resolve(Labels.safe(trial.config()) + "-seed" + trial.seed() + "-" + Labels.safe(trial.digest())
                        + extension);
    }

    private static Path withFolder(Path file) {
        OutputFile.makeFolderAndParents(Objects.requireNonNull(file.getParent()));
        return file;
    }
}

package dev.telar.benchmark;

import dev.telar.Telar;
import dev.telar.model.BadInputException;
import dev.telar.model.Result;
import dev.telar.table.file.OutputFile;
import dev.telar.table.format.JsonOutput;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A benchmark's folder. Each file appears whole or not at all, so any number of processes can share it and be killed.
 */
public record Store(Path folder) {

    public static final Path USUAL_FOLDER = Path.of("telar-benchmark");

    private static final String GRID = "benchmark.json";

    public RunList runList() {
        if (!Files.exists(folder.resolve(GRID))) {
            throw new BadInputException(folder + ": this folder has no " + GRID
                    + ", so there is nothing to merge. Give --out the folder that the shards wrote to.");
        }
        return RunList.read(StoredJson.read(folder.resolve(GRID)));
    }

    public void put(RunList runList) {
        Path file = folder.resolve(GRID);
        try {
            if (Files.exists(file)) {
                StoredJson.read(file).rows("runs");
            }
        } catch (BadInputException e) {
            throw new BadInputException(
                    file + ": this is no benchmark's list of runs, and would be lost. Give --out another folder.");
        }
        write(file, runList.document());
    }

    /** Refuses an input that the comparison would replace. */
    public void requireSafe(Collection<Path> inputs) {
        if (Files.isDirectory(folder)) {
            OutputFile.requireWritable(folder.resolve(BenchmarkReports.CSV), inputs);
        }
    }

    boolean has(Trial trial) {
        return outcome(trial).isPresent();
    }

    /** Nothing if the run has not ended, or its file was damaged since, as by a copy that broke off. */
    Optional<Outcome> outcome(Trial trial) {
        try {
            return Optional.of(fileOf(trial, ".json"))
                    .filter(Files::exists)
                    .map(StoredJson::read)
                    .map(Outcome::read);
        } catch (BadInputException damaged) {
            return Optional.empty();
        }
    }

    void put(Trial trial, Outcome outcome) {
        write(fileOf(trial, ".json"), outcome.document(trial));
    }

    void putPlan(Trial trial, Result result) {
        Telar.write(result, withFolder(fileOf(trial, ".plan.json")));
    }

    Path putConfig(String name, byte[] xml) {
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

    private static void write(Path file, Map<String, Object> document) {
        OutputFile.write(withFolder(file), out -> JsonOutput.write(document, out));
    }

    private static Path withFolder(Path file) {
        OutputFile.makeFolderAndParents(Objects.requireNonNull(file.getParent()));
        return file;
    }
}

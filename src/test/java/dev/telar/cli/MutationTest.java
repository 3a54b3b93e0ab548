package dev.telar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.solver.config.BundledConfigs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Damaged problems, plans and configs end in a plan or a refusal. {@code -Dmutations=N} tries N of each kind. */
@Timeout(value = 1, unit = TimeUnit.HOURS)
class MutationTest {

    private static final int COUNT = Integer.getInteger("mutations", 40);
    private static final List<String> EXAMPLES =
            List.of("workshop", "print-shop", "injection-plant", "failing-machine");
    private static final String SOLVE =
            " --steps 1 --threads 1 --time 1s --out @plan.html --out @plan.xlsx --out @plan.json";

    /** Damages a file, and returns the command that reads it. */
    private interface Damage {
        String apply(Mutator mutator) throws IOException;
    }

    @TempDir
    Path folder;

    @Test
    void json() throws IOException {
        survives(mutator -> "solve " + mutated(Path.of("data", mutator.pick(EXAMPLES) + ".json"), mutator) + SOLVE);
    }

    @Test
    void csvFolders() throws IOException {
        survives(mutator -> {
            String example = mutator.pick(EXAMPLES);
            Ran.line(folder, "convert data/" + example + ".json @" + example);
            Path file = folder.resolve(example)
                    .resolve(mutator.pick(
                            Stream.of(folder.resolve(example).toFile().list())
                                    .sorted()
                                    .toList()));
            Files.writeString(file, mutator.mutate(Files.readString(file)));
            return "solve @" + example + SOLVE;
        });
    }

    @Test
    void workbooks() throws IOException {
        survives(mutator -> {
            Path example = Path.of("data", mutator.pick(EXAMPLES) + ".xlsx");
            Workbooks.edit(
                    example, folder.resolve("book.xlsx"), mutator.pick(Workbooks.parts(example)), mutator::mutate);
            return "solve @book.xlsx" + SOLVE;
        });
    }

    @Test
    void plans() throws IOException {
        survives(mutator -> {
            Path stored = Examples.FORMAT_1.resolve(mutator.pick(Telar.types()));
            String plan = mutated(stored.resolve(mutator.pick(List.of("plan.json", "plan.csv"))), mutator);
            String problem = stored.resolve("problem.json").toString();
            return mutator.pick(List.of(
                    "check " + problem + " " + plan + " --out @plan.html --out @plan.xlsx",
                    "solve " + problem + " --from " + plan + SOLVE));
        });
    }

    @Test
    void configs() throws IOException {
        survives(mutator -> {
            String type = mutator.pick(Telar.types());
            Path config = Path.of("solverConfig", type, mutator.pick(BundledConfigs.names(type)) + ".xml");
            String xml = mutator.mutate(
                    Files.readString(config).replaceAll("(?s)<!--.*?-->|<\\?.*?\\?>| xmlns=\"[^\"]*\"", ""));
            return "solve " + Examples.FORMAT_1.resolve(type + "/problem.json") + " --config "
                    + Examples.write(folder, "mine.xml", xml) + SOLVE;
        });
    }

    @Test
    void anEntityInAWorkbookIsNotResolved() throws IOException {
        Path note = Examples.write(folder, "note.txt", "Elsewhere");
        Workbooks.edit(
                Path.of("data/workshop.xlsx"),
                folder.resolve("book.xlsx"),
                "xl/sharedStrings.xml",
                xml -> xml.replaceFirst("<sst", "<!DOCTYPE sst [<!ENTITY note SYSTEM '" + note.toUri() + "'>]><sst")
                        .replace(">Workshop<", ">&note;<"));

        Ran ran = Ran.line(folder, "convert @book.xlsx -");

        assertThat(ran.out() + ran.err()).doesNotContain("Elsewhere", "Workshop");
        assertThat(ran.status()).isEqualTo(2);
    }

    private String mutated(Path original, Mutator mutator) throws IOException {
        return Examples.write(folder, "damaged-" + original.getFileName(), mutator.mutate(Files.readString(original)))
                .toString();
    }

    private void survives(Damage damage) throws IOException {
        List<String> faults = new ArrayList<>();
        for (int seed = 0; seed < COUNT; seed++) {
            String line = damage.apply(new Mutator(seed));
            Ran ran = Assertions.assertTimeoutPreemptively(
                    Duration.ofMinutes(1), () -> Ran.line(folder, line), "seed " + seed);
            if (ran.status() == Main.OUR_FAULT
                    || ran.err().contains("\tat ")
                    || (ran.status() == Main.BAD_INPUT && ran.err().isBlank())) {
                faults.add("seed " + seed + ": " + ran.err());
            }
        }
        assertThat(faults).isEmpty();
    }
}

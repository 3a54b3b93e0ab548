package dev.telar.benchmark.run;

import dev.telar.Types;
import dev.telar.benchmark.store.Digest;
import dev.telar.benchmark.store.Labels;
import dev.telar.benchmark.store.Store;
import dev.telar.solver.Domain;
import dev.telar.solver.config.BundledConfigs;
import dev.telar.solver.config.Config;
import dev.telar.solver.config.XmlElement;
import dev.telar.table.file.TextFile;
import java.nio.file.Path;

/**
 * One config for one type of problem.
 *
 * @param source a bundled config's name, or the store's copy of a file, which the user may go on editing
 * @param digest changes with the XML, and for a file with the user's classes
 */
record BenchmarkConfig(String name, String type, String source, String xml, String digest) {

    /** Loads a bundled config or a file, and refuses one that cannot run. */
    static BenchmarkConfig of(String name, String nameOrFile, String type, String classes, Store store) {
        Domain domain = Types.named(type).domain();
        Config.load(domain, nameOrFile);
        if (Config.isFile(domain, nameOrFile)) {
            byte[] xml = TextFile.bytes(Path.of(nameOrFile));
            return copied(name, type, xml, classes, store);
        }
        String xml = BundledConfigs.text(type, nameOrFile);
        return new BenchmarkConfig(name, type, nameOrFile, xml, Digest.of(xml));
    }

    static BenchmarkConfig copied(String name, String type, byte[] xml, String classes, Store store) {
        // The digest is of the parsed XML, so that editing comments or layout does not outdate a run.
        String digest = Digest.of(XmlElement.parse(name, xml).toXml(), classes);
        Path copy = store.putConfig(Labels.safe(name) + "-" + digest, xml);
        return new BenchmarkConfig(
                name, type, copy.toString(), TextFile.read(copy, warning -> {}).text(), digest);
    }

    /** The config's own seed, or else 0. */
    long seed() {
        return XmlElement.parse(name, xml)
                .children("randomSeed")
                .mapToLong(seed -> Long.parseLong(seed.text()))
                .findFirst()
                .orElse(0);
    }
}

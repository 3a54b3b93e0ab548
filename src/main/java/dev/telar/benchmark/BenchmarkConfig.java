package dev.telar.benchmark;

import dev.telar.Types;
import dev.telar.solver.Domain;
import dev.telar.solver.config.BundledConfigs;
import dev.telar.solver.config.ConfigChecks;
import dev.telar.solver.config.XmlElement;
import dev.telar.table.file.TextFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/**
 * One config for one type of problem.
 *
 * @param source a bundled config's name, or the store's copy of a file, which the user may go on editing
 * @param digest changes with the XML, and for a file with the user's classes
 */
record BenchmarkConfig(String name, String type, String source, String xml, String digest) {

    /** A bundled config or a file, which is refused if it cannot run. */
    static BenchmarkConfig of(String name, String nameOrFile, String type, String classes, Store store) {
        Domain domain = Types.named(type).domain();
        ConfigChecks.requireRunnable(domain, nameOrFile);
        if (ConfigChecks.isFile(domain, nameOrFile)) {
            byte[] xml = TextFile.bytes(Path.of(nameOrFile));
            return copied(name, type, xml, classes, store);
        }
        String xml = BundledConfigs.text(type, nameOrFile);
        return new BenchmarkConfig(name, type, nameOrFile, xml, Digest.of(xml));
    }

    static BenchmarkConfig copied(String name, String type, byte[] xml, String classes, Store store) {
        // Comments and layout do not count.
        String digest = Digest.of(XmlElement.parse(name, xml).toXml(), classes);
        Path copy = store.putConfig(Labels.safe(name) + "-" + digest, xml);
        return new BenchmarkConfig(
                name, type, copy.toString(), TextFile.read(copy, warning -> {}).text(), digest);
    }

    /** The config's own seed, or else 0. */
    long seed() {
        return root(xml)
                .children("randomSeed")
                .mapToLong(seed -> Long.parseLong(seed.text()))
                .findFirst()
                .orElse(0);
    }

    /** A config's text, whatever encoding it declares. */
    static XmlElement root(String xml) {
        return XmlElement.parse(
                "config", xml.replaceFirst("\\A<\\?xml[^>]*>", "").getBytes(StandardCharsets.UTF_8));
    }
}

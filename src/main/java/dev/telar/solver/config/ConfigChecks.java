package dev.telar.solver.config;

import dev.telar.solver.Domain;
import dev.telar.table.Faults;

/** The checks that a config passes before it runs, for those who must know of its faults before any solve. */
public final class ConfigChecks {

    private ConfigChecks() {}

    /** Whether the name stands for a file, and not for a bundled config. */
    public static boolean isFile(Domain domain, String nameOrFile) {
        return Config.isFile(domain, nameOrFile);
    }

    public static void requireRunnable(Domain domain, String nameOrFile) {
        Config.load(domain, nameOrFile);
    }

    /** Holds a {@code <plannerBenchmark>} against Timefold's schema. */
    public static void benchmarkGrammar(XmlElement root, Faults faults) {
        ConfigGrammar.checkBenchmark(root, faults);
    }

    /** Checks a {@code <solver>} that is part of a larger file, and may be completed by another. */
    public static void part(XmlElement solver, Domain domain, Faults faults) {
        ConfigSupport.check(solver, domain, faults);
        ConfigClasses.check(solver, domain, faults);
    }
}

package dev.telar.solver.config;

import dev.telar.model.BadInputException;
import java.util.Arrays;
import java.util.Objects;

/** Decides whether a failed phase is a fault in Telar, or in the planner's config or classes. */
public final class PhaseFailures {

    private PhaseFailures() {}

    /** What to throw when a phase fails: the planner's config is to blame unless the failure arose in our code. */
    public static RuntimeException of(Throwable failure, Config config, Config.Phase phase) {
        String origin = Arrays.stream(failure.getStackTrace())
                .filter(frame -> !frame.getClassName().matches("(java|jdk|sun)\\..*"))
                .map(frame -> frame.getClassName() + ", line " + frame.getLineNumber())
                .findFirst()
                .orElse("");
        boolean ours = origin.startsWith("dev.telar.");
        if (config.isBundled()
                || (ours && !(failure instanceof BadInputException || failure instanceof LinkageError))) {
            return failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
        }
        if (failure instanceof LinkageError) {
            return new BadInputException(phase.place() + ": this phase cannot run (" + failure
                    + "). Name every jar that it needs with --classpath.");
        }
        String where = ours || origin.isEmpty() || origin.startsWith("ai.timefold.") ? "" : " (in " + origin + ")";
        return new BadInputException(phase.place() + ": this phase cannot run. " + reason(failure) + where);
    }

    /** A failure's message on one line. */
    static String reason(Throwable failure) {
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString())
                .replaceAll("\\s+", " ");
    }
}

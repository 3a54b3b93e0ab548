package dev.telar.model;

import java.util.List;

/** Input that the user can correct. Each fault says where it is, what is wrong and what to try. */
public final class BadInputException extends RuntimeException {

    private static final long serialVersionUID = 1;

    private final String[] faults;

    public BadInputException(String fault) {
        this(List.of(fault));
    }

    public BadInputException(List<String> faults) {
        super(String.join("\n", faults));
        this.faults = faults.toArray(String[]::new);
    }

    public List<String> faults() {
        return List.of(faults);
    }
}

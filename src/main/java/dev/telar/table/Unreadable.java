package dev.telar.table;

/** Says why a cell's text cannot be read. The message continues a sentence that begins with the text. */
public final class Unreadable extends RuntimeException {

    private static final long serialVersionUID = 1;

    public Unreadable(String message) {
        super(message, null, false, false);
    }
}

package dev.telar.table;

import java.util.List;
import java.util.stream.Stream;

/** The name of a table and of its columns. */
public record Columns(String table, List<String> required, List<String> optional) {

    public static Columns of(String table, String... required) {
        return new Columns(table, List.of(required), List.of());
    }

    public Columns optional(String... names) {
        return new Columns(table, required, List.of(names));
    }

    public List<String> all() {
        return Stream.concat(required.stream(), optional.stream()).toList();
    }

    /** Our spelling of a header that differs only in case and spacing; any other header as it is. */
    String spelling(String header) {
        String plain = header.replaceAll("[\\s\\h_-]", "");
        return all().stream().filter(plain::equalsIgnoreCase).findFirst().orElse(header.strip());
    }
}

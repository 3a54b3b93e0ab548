package dev.telar.benchmark.run;

import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The Kth of N shares of a benchmark's runs, counted from 1. */
public record Shard(int index, int count) {

    public static final Shard ALL = new Shard(1, 1);

    private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

    public static Shard parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (parts.matches()) {
            Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
            if (shard.index >= 1 && shard.index <= shard.count) {
                return shard;
            }
        }
        throw new BadInputException("--shard is " + Names.quote(text) + ". Write K/N with K from 1 to N, as in 2/8.");
    }

    /** This shard's part of the list. It is contiguous, so that runs which are compared mostly share a computer. */
    <T> List<T> of(List<T> all) {
        return all.subList((int) ((index - 1L) * all.size() / count), (int) ((long) index * all.size() / count));
    }
}

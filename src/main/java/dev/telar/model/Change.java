package dev.telar.model;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;

/** What is counted between an earlier plan and the one that is made from it. */
public enum Change {
    NEW("new", "new"),
    FINISHED("finished", "finished"),
    FROZEN("frozen", "frozen"),
    CHANGED_MACHINE("changedMachine", "changed machine"),
    /** The smallest number of items that must move to turn the earlier order into the new one. */
    CHANGED_PLACE("changedPlace", "changed place"),
    BECAME_LATE("becameLate", "became late");

    private final String key;
    private final String label;

    Change(String key, String label) {
        this.key = key;
        this.label = label;
    }

    /** The changes between two orders of ids, neither of which repeats one. */
    public static Map<Change, Integer> between(List<String> before, List<String> after) {
        Map<String, Integer> places = new HashMap<>();
        before.forEach(id -> places.put(id, places.size()));
        List<Integer> kept =
                after.stream().filter(places::containsKey).map(places::get).toList();
        // A longest increasing subsequence of the earlier positions can stay, and the rest must move.
        TreeSet<Integer> rising = new TreeSet<>();
        for (int place : kept) {
            rising.remove(Objects.requireNonNullElse(rising.higher(place), place));
            rising.add(place);
        }
        return new EnumMap<>(Map.of(
                NEW,
                after.size() - kept.size(),
                FINISHED,
                before.size() - kept.size(),
                CHANGED_PLACE,
                kept.size() - rising.size()));
    }

    /** The name in files. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }
}

package dev.telar.sheet.layout;

import dev.telar.sheet.text.Heading;
import dev.telar.table.Faults;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds the unit of each machine's times in a flow shop's sheet. */
final class RouteUnits {

    private RouteUnits() {}

    /**
     * A heading for each label. A listed machine's id gives no unit. Outside brackets a unit may be part of a name, as
     * in line_d, so it counts only if every label has one.
     */
    static List<Heading> of(List<Captions.Caption> labels, Set<String> listed, Faults faults) {
        List<Heading> loose = labels.stream()
                .map(label -> listed.contains(label.text())
                        ? Heading.NONE
                        : Heading.of(label.text()).withAnyUnit())
                .toList();
        if (loose.stream().allMatch(heading -> heading.measure() != null)) {
            return loose;
        }
        List<Heading> headings = new ArrayList<>();
        for (int i = 0; i < labels.size(); i++) {
            Heading heading = loose.get(i);
            boolean doubtful =
                    heading.measure() != null && Heading.of(heading.text()).measure() == null;
            if (doubtful) {
                labels.get(i).warnUnused(faults);
            }
            headings.add(doubtful ? Heading.NONE : heading);
        }
        return headings;
    }
}

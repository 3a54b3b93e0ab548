package dev.telar.sheet.layout;

import dev.telar.model.Names;
import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.text.Heading;
import dev.telar.sheet.text.Measure;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Faults;
import dev.telar.table.Place;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Units that are stated outside a header: in a title above it, or in a note beside a value. */
final class Captions {

    private static final Pattern IN_UNIT = Pattern.compile("(?is)(?:(?:.*\\h)?[ei][nm]|.*,)\\h+([^(),]+)\\)?");
    /** As in "orders for 15 days". */
    private static final Pattern AMOUNT = Pattern.compile("\\d\\h*\\p{L}+");

    private Captions() {}

    /** A cell whose text has a unit among its words. */
    record Caption(String text, Place place) {

        /**
         * The caption as a heading. It has a unit only if that is plainly stated: alone, in brackets, or as in "in
         * hours".
         */
        Heading heading() {
            Matcher phrase = IN_UNIT.matcher(text);
            return Measure.of(phrase.matches() ? phrase.group(1) : text)
                    .map(measure -> new Heading(text, List.of(), measure, false))
                    .orElseGet(() -> Heading.of(text).measure() == null
                            ? Heading.NONE
                            : Heading.of(text).withAnyUnit());
        }

        void warnUnused(Faults faults) {
            faults.warn(place + ": " + Names.quote(text) + " seems to name a unit, which was not used."
                    + " To use it, put it in brackets after the header, as in (h), or set timeUnit.");
        }
    }

    static List<Caption> above(Grid grid, Grid.Line header) {
        return grid.above(header).stream()
                .flatMap(line -> from(grid, line, 0).stream())
                .toList();
    }

    /** The captions in a row, from the given column to its end. */
    static List<Caption> from(Grid grid, Grid.Line line, int column) {
        return line.indices()
                .filter(index -> index >= column && line.text(index).length() <= Vocabulary.MAX_PHRASE)
                .mapToObj(index -> new Caption(line.text(index), grid.place(line, index)))
                .filter(caption -> caption.heading().measure() != null
                        || Measure.within(AMOUNT.matcher(caption.text()).replaceAll(""))
                                .isPresent())
                .toList();
    }

    /** The heading's own unit, or else the one that the captions agree on. Any other draws a warning. */
    static Heading settle(Heading own, List<Caption> captions, Faults faults) {
        List<Heading> stated = captions.stream()
                .map(Caption::heading)
                .filter(heading -> heading.measure() != null)
                .toList();
        Heading settled = stated.stream().map(Heading::measure).distinct().count() == 1 ? own.or(stated.get(0)) : own;
        captions.stream()
                .filter(caption -> settled.measure() == null
                        || (caption.heading().measure() != null
                                && !settled.measure().equals(caption.heading().measure())))
                .forEach(caption -> caption.warnUnused(faults));
        return settled;
    }
}

package dev.telar.sheet.layout;

import dev.telar.sheet.text.Heading;
import dev.telar.sheet.text.Measure;
import dev.telar.sheet.text.NameList;
import dev.telar.sheet.text.Status;
import dev.telar.sheet.text.Vocabulary;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;

/** What a header's words and cells suggest that a column holds, and the column that would use it. */
enum Hint {
    SETUP("setup", "a changeover time", "setup"),
    UNIT_TIME("unitTime", "a time for each piece", "unitTime"),
    EFFICIENCY("efficiency", "an efficiency", "efficiency"),
    RATE("rate", "a rate", "rate"),
    REMAINING("remaining", "what is left to make", "quantityLeft"),
    QUANTITY_DONE("quantityDone", "a quantity already made", "quantityDone"),
    DURATION("duration", "a time", "duration"),
    QUANTITY("quantity", "a quantity", "quantity"),
    RESOURCE("resource", "a mold or a tool", "resource"),
    PREDECESSOR("predecessor", "orders that come first, which go on a sheet named precedences", ""),
    STEP("", "the step of a route, which goes on a sheet named routes", ""),
    OTHER("other", "something that changes the plan", ""),
    DATE("date", "a date", "due"),
    STATUS("status", "a status", "status"),
    PRIORITY("priority", "a priority", "priority"),
    MACHINE("", "the name of a machine", "machine");

    final String meaning;
    final String column;
    private final String entry;

    Hint(String entry, String meaning, String column) {
        this.entry = entry;
        this.meaning = meaning;
        this.column = column;
    }

    /** Whether a header is about money or remarks, which never affect the plan. */
    static boolean isHarmless(Heading heading) {
        return Vocabulary.hints(Vocabulary.words(heading.text()), "harmless")
                || heading.text().codePoints().anyMatch(sign -> Character.getType(sign) == Character.CURRENCY_SYMBOL);
    }

    static Optional<Hint> of(Heading heading, ColumnSample cells, Context context) {
        if (cells.isEmpty() || isHarmless(heading)) {
            return Optional.empty();
        }
        return cells.areWrittenDates()
                ? Optional.of(DATE)
                : Arrays.stream(values())
                        .filter(hint -> hint.holds(heading, cells, context))
                        .findFirst();
    }

    private boolean holds(Heading heading, ColumnSample cells, Context context) {
        boolean said = Vocabulary.hints(Vocabulary.words(heading.text()), entry);
        Measure measure = heading.measure();
        Measure.Form form = measure == null ? null : measure.form();
        Predicate<String> isMachine = context.known()::isMachine;
        return switch (this) {
            case SETUP -> said && cells.areTimes();
            case UNIT_TIME -> (said || form == Measure.Form.TIME_PER_PIECES) && cells.areTimes();
            case RATE -> (said || form == Measure.Form.PIECES_PER_TIME) && cells.areTimes();
            case DURATION ->
                (said || form != null)
                        && (cells.areTimes()
                                || cells.areClocks()
                                || cells.any(
                                        text -> !ColumnSample.clockRange(text).isEmpty()));
            case EFFICIENCY, REMAINING, QUANTITY_DONE, QUANTITY -> said && cells.areNumbers();
            case DATE ->
                said
                        || Vocabulary.names(heading.text(), "jobs", "due")
                        || Vocabulary.names(heading.text(), "jobs", "release");
            case STATUS -> said || cells.mostly(text -> Status.of(text).isPresent());
            case OTHER, PRIORITY, RESOURCE, PREDECESSOR -> said;
            case STEP -> Vocabulary.names(heading.text(), "routes", "step") && cells.areNumbers();
            case MACHINE ->
                Vocabulary.names(heading.text(), "", "machine")
                        || (!cells.areNumbers()
                                && cells.mostly(text ->
                                        NameList.split(text, isMachine).stream().allMatch(isMachine)));
        };
    }
}

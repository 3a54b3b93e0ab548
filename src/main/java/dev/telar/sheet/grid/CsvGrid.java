package dev.telar.sheet.grid;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import dev.telar.model.BadInputException;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Place;
import dev.telar.table.file.TextFile;
import dev.telar.table.format.CsvFormulaGuard;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads CSV with a comma, a semicolon, a tab or a bar between its cells. */
final class CsvGrid {

    private static final Pattern SEPARATOR_LINE = Pattern.compile("\\A\"?sep=(.)\"?(?=\n)");
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');
    private static final int SAMPLE = 60;

    private CsvGrid() {}

    static Grid read(TextFile file, String name) {
        Matcher told = SEPARATOR_LINE.matcher(file.text());
        boolean isTold = told.find() && SEPARATORS.contains(told.group(1).charAt(0));
        String text = isTold ? file.text().substring(told.end()) : file.text();
        char separator = isTold ? told.group(1).charAt(0) : separator(file, text);
        List<Grid.Line> lines = lines(file, text, separator, Long.MAX_VALUE);
        if (text.chars().filter(letter -> letter == '"').count() % 2 == 1) {
            for (Grid.Line line : lines) {
                if (line.texts().anyMatch(cell -> cell.contains("\n"))) {
                    throw new BadInputException(new Place(file.name(), line.number())
                            + ": a quote seems to open here and not to close. Close it, or remove it.");
                }
            }
        }
        return new Grid(name, Place.of(file.name()), lines, separator == ',', false);
    }

    /**
     * Chooses the separator that yields the most known column names in one line. Ties go to the one that gives the most
     * lines of equal length.
     */
    private static char separator(TextFile file, String text) {
        char best = ',';
        long most = 0;
        for (char separator : SEPARATORS) {
            List<Grid.Line> split = lines(file, text, separator, SAMPLE).stream()
                    .filter(line -> line.values().size() > 1)
                    .toList();
            long words = split.stream()
                    .mapToLong(line -> line.texts().filter(Vocabulary::isColumn).count())
                    .max()
                    .orElse(0);
            Map<Integer, Long> byLength = split.stream()
                    .collect(Collectors.groupingBy(line -> line.values().size(), Collectors.counting()));
            long alike = byLength.values().stream().reduce(0L, Math::max);
            long score = (SAMPLE + 1) * words + alike;
            if (score > most) {
                most = score;
                best = separator;
            }
        }
        return best;
    }

    /** The library can allow spaces around quotes or text after them, but not both at once. */
    private static List<Grid.Line> lines(TextFile file, String text, char separator, long most) {
        return parse(text, separator, most, separator != '\t')
                .or(() -> parse(text, separator, most, false))
                .orElseThrow(() -> new BadInputException(
                        file.name() + ": this is not valid CSV. Look for a quote that is not closed."));
    }

    private static Optional<List<Grid.Line>> parse(String text, char separator, long most, boolean spaced) {
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(!spaced)
                .trimWhitespacesAroundQuotes(spaced)
                .build(CsvRecordHandler.of(record -> record.maxFields(Integer.MAX_VALUE)), text)) {
            return Optional.of(reader.stream()
                    .map(record -> new Grid.Line(
                            (int) record.getStartingLineNumber(),
                            record.getFields().stream()
                                    .map(field -> Grid.Value.ofText(CsvFormulaGuard.unguard(field.strip())))
                                    .toList()))
                    .filter(line -> line.filled().length > 0)
                    .limit(most)
                    .toList());
        } catch (CsvParseException | IOException e) {
            if (e.getCause() instanceof OutOfMemoryError lack) {
                throw lack;
            }
            return Optional.empty();
        }
    }
}

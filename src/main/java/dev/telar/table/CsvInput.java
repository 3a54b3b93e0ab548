package dev.telar.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads one CSV table into cells. The separator is a comma, a semicolon or a tab. */
public final class CsvInput {

    private static final Pattern SEPARATOR_LINE = Pattern.compile("\\Asep=.(?=\n)");

    private CsvInput() {}

    /**
     * The rows under the header, which is the first line that names the required columns. Headers are matched whatever
     * their case and spacing.
     */
    public static Cell.Items read(TextFile file, Columns columns, Faults faults) {
        String text = SEPARATOR_LINE.matcher(file.text()).replaceFirst("");
        for (char separator : new char[] {',', ';', '\t'}) {
            List<CsvRecord> records = records(file, text, separator);
            for (int i = 0; i < records.size(); i++) {
                List<String> header = records.get(i).getFields().stream()
                        .map(columns::spelling)
                        .toList();
                if (header.containsAll(columns.required())) {
                    return rows(file, header, records.subList(i, records.size()), faults);
                }
            }
        }
        throw new BadInputException(file.name() + ": no line names the columns "
                + String.join(" and ", columns.required()) + ". Put them in a header row, separated by commas.");
    }

    private static Cell.Items rows(TextFile file, List<String> header, List<CsvRecord> records, Faults faults) {
        Place top = place(file, records.get(0));
        Set<String> seen = new HashSet<>();
        header.stream()
                .filter(name -> !name.isEmpty() && !seen.add(name))
                .forEach(name -> faults.add(top, "two columns are headed " + Names.quote(name) + ". Keep one."));
        List<Cell> rows = new ArrayList<>();
        for (CsvRecord record : records.subList(1, records.size())) {
            Place place = place(file, record);
            Map<String, Cell> cells = new LinkedHashMap<>();
            for (int i = 0; i < record.getFieldCount(); i++) {
                String text = Formulas.unguard(trimmed(record.getField(i)));
                if (!text.isEmpty() && i >= header.size()) {
                    faults.add(
                            place,
                            Names.quote(text) + " is beyond the last column. Quote text that holds a separator.");
                } else if (!text.isEmpty() && !header.get(i).isEmpty()) {
                    cells.put(header.get(i), new Cell.Scalar(place, text));
                }
            }
            if (!cells.isEmpty()) {
                rows.add(new Cell.Entries(place, cells));
            }
        }
        return new Cell.Items(top, rows);
    }

    /** None if the text does not parse with this separator. */
    private static List<CsvRecord> records(TextFile file, String text, char separator) {
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .ofCsvRecord(text)) {
            return reader.stream().toList();
        } catch (CsvParseException | IOException e) {
            throw new BadInputException(file.name() + ": this is not valid CSV. Look for a quote that is not closed.");
        }
    }

    private static String trimmed(String field) {
        return field.replaceAll("^[\\s\\h]+|[\\s\\h]+$", "");
    }

    private static Place place(TextFile file, CsvRecord record) {
        return new Place(file.name(), (int) record.getStartingLineNumber());
    }
}

package dev.telar.table.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import dev.telar.table.Cell;
import dev.telar.table.Place;
import dev.telar.table.file.InputLimits;
import dev.telar.table.file.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads JSON into cells. */
public final class JsonInput {

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(InputLimits.MAX_DEPTH)
                    .build())
            .build();

    private final JsonParser parser;
    private Place place;

    private JsonInput(String file, JsonParser parser) {
        this.parser = parser;
        this.place = new Place(file, 1);
    }

    /** The file's one object. */
    public static Cell.Entries read(TextFile file) {
        try (JsonParser parser = FACTORY.createParser(file.text())) {
            return new JsonInput(file.name(), parser).root();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Cell.Entries root() throws IOException {
        try {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new BadInputException(place.source() + ": the file must hold one JSON object, such as"
                        + " {\"type\": \"parallel\", \"machines\": [...], \"jobs\": [...]}.");
            }
            Cell.Entries root = entries(here());
            if (parser.nextToken() != null) {
                throw new BadInputException(here() + ": there is more after the closing brace. Keep one object.");
            }
            return root;
        } catch (StreamConstraintsException e) {
            throw new BadInputException(
                    new Place(place.source(), parser.currentLocation().getLineNr()) + ": this is over a limit. "
                            + withoutHints(e) + ". Check that it is the right file.");
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
            throw new BadInputException(new Place(place.source(), at.getLineNr()) + ", column " + at.getColumnNr()
                    + ": this is not valid JSON. " + explanation(e));
        }
    }

    private Cell.Entries entries(Place start) throws IOException {
        Map<String, Cell> entries = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            Cell value = value(parser.nextToken());
            if (!(value instanceof Cell.Scalar scalar && scalar.text().isEmpty())) {
                entries.put(key, value);
            }
        }
        return new Cell.Entries(start, entries);
    }

    private Cell value(JsonToken token) throws IOException {
        Place start = here();
        if (token == JsonToken.START_OBJECT) {
            return entries(start);
        }
        if (token == JsonToken.START_ARRAY) {
            List<Cell> items = new ArrayList<>();
            for (JsonToken next = parser.nextToken(); next != JsonToken.END_ARRAY; next = parser.nextToken()) {
                items.add(value(next));
            }
            return new Cell.Items(start, items);
        }
        return new Cell.Scalar(
                start, token == JsonToken.VALUE_NULL ? "" : parser.getText().strip());
    }

    /** The cells of one line share their place. */
    private Place here() {
        int line = parser.currentTokenLocation().getLineNr();
        if (line != place.line()) {
            place = new Place(place.source(), line);
        }
        return place;
    }

    private static String explanation(JsonProcessingException e) {
        if (e instanceof JsonEOFException || e.getOriginalMessage().contains("end-of-input")) {
            return "The file ends too soon: look for a missing quote or closing bracket.";
        }
        String message = withoutHints(e);
        return message
                + (message.startsWith("Duplicate")
                        ? ". Keep one of them."
                        : ". Check the commas, quotes and brackets.");
    }

    /** Jackson's message without its hints for programmers. */
    private static String withoutHints(JsonProcessingException e) {
        return Names.printable(e.getOriginalMessage()
                .replaceAll("(?s)(: enable `| \\(not recognized as one since| \\(for \\w+ starting at).*", "")
                .replaceAll(", from `[^`]*`", ""));
    }
}

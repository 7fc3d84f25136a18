package dev.mlmc.api.manifest;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds nodes from JSON, which a YAML parser refuses when it has tabs or several values in a row. */
final class JsonReader {
    private final JsonParser parser;
    private long values;

    private JsonReader(JsonParser parser) {
        this.parser = parser;
    }

    /** Text that starts like JSON may also be YAML in flow style; if it is neither, the JSON error is the one told. */
    static List<Node> documents(String text) {
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            JsonReader reader = new JsonReader(parser);
            List<Node> documents = new ArrayList<>();
            while (parser.nextToken() != null) {
                documents.add(reader.node(0));
            }
            return documents;
        } catch (JsonProcessingException json) {
            try {
                return YamlReader.documents(text);
            } catch (Fault yaml) {
                if (!text.matches("(?s)[\\s\\[]*+\\{\\s*+\".*")) {
                    throw yaml;
                }
                String cause = json.getOriginalMessage()
                        .replaceFirst(
                                "(?s) ?(\\(start marker|\\(for \\w+ starting|\\(not recognized|: enable `).*", "");
                throw new Fault(
                        json.getLocation() == null ? 0 : json.getLocation().getLineNr(), "not valid JSON: " + cause);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Node node(int depth) throws IOException {
        int line = parser.currentTokenLocation().getLineNr();
        Limits.checkDepth(depth, line);
        Limits.checkValues(++values, line);
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Node.Entry> entries = new LinkedHashMap<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                Node.Scalar key = new Node.Scalar(
                        parser.currentName(),
                        true,
                        parser.currentTokenLocation().getLineNr());
                parser.nextToken();
                Node.Mapping.put(entries, key, node(depth + 1));
            }
            return new Node.Mapping(entries, line);
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(node(depth + 1));
            }
            return new Node.Sequence(items, line);
        }
        return new Node.Scalar(parser.getText(), parser.currentToken() == JsonToken.VALUE_STRING, line);
    }
}

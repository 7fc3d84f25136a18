package dev.mlmc.api.manifest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Builds nodes from SnakeYAML's events, which keeps the text of scalars and lets the limits hold while reading. */
final class YamlReader {
    private static final String STANDARD_TAG = "tag:yaml.org,2002:";
    private static final Set<String> TAGS = Set.of("str", "int", "float", "bool", "null", "map", "seq");

    private record Anchored(Node node, long values, long characters, int height) {}

    private final Parser parser;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long values;
    private long characters;
    private int deepest;

    private YamlReader(String text) {
        // One buffer for the whole text: a small one is copied anew for each refill of a long scalar.
        LoadSettings settings = LoadSettings.builder()
                .setBufferSize(text.length() + 2)
                .setCodePointLimit(Integer.MAX_VALUE)
                .build();
        parser = new ParserImpl(settings, new StreamReader(settings, text));
    }

    static List<Node> documents(String text) {
        try {
            return new YamlReader(text).documents();
        } catch (MarkedYamlEngineException e) {
            boolean elsewhere = e.getContext() != null
                    && line(e.getContextMark()) > 0
                    && line(e.getContextMark()) != line(e.getProblemMark());
            String context =
                    elsewhere ? ", " + e.getContext() + " that starts on line " + line(e.getContextMark()) : "";
            throw new Fault(line(e.getProblemMark()), "not valid YAML: " + e.getProblem() + context);
        } catch (ReaderException e) {
            int line = (int) text.chars()
                            .limit(Math.max(0, text.indexOf(e.getCodePoint())))
                            .filter(c -> c == '\n')
                            .count()
                    + 1;
            throw new Fault(
                    line,
                    String.format(
                            Locale.ROOT, "not a text file: it holds the control character U+%04X", e.getCodePoint()));
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw new Fault(0, "not valid YAML: " + e.getMessage());
        }
    }

    private List<Node> documents() {
        List<Node> documents = new ArrayList<>();
        while (parser.hasNext()) {
            if (parser.next().getEventId() == Event.ID.DocumentStart) {
                anchors.clear();
                documents.add(node(0));
            }
        }
        return documents;
    }

    private Node node(int depth) {
        NodeEvent event = (NodeEvent) parser.next();
        int line = line(event.getStartMark());
        if (event instanceof AliasEvent alias) {
            return alias(alias.getAlias().getValue(), depth, line);
        }
        long valuesBefore = values;
        long charactersBefore = characters;
        int deepestBefore = deepest;
        deepest = depth;
        count(1, event instanceof ScalarEvent scalar ? scalar.getValue().length() : 0, depth, line);
        Node node;
        if (event instanceof ScalarEvent scalar) {
            String tag = tag(scalar.getTag(), line);
            node = new Node.Scalar(scalar.getValue(), tag == null ? !scalar.isPlain() : tag.equals("str"), line);
        } else {
            tag(((CollectionStartEvent) event).getTag(), line);
            node = event.getEventId() == Event.ID.SequenceStart ? sequence(depth, line) : mapping(depth, line);
        }
        if (event.getAnchor().isPresent()) {
            anchors.put(
                    event.getAnchor().get().getValue(),
                    new Anchored(node, values - valuesBefore, characters - charactersBefore, deepest - depth));
        }
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private Node alias(String name, int depth, int line) {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw new Fault(line, "the alias *" + name + " has no finished anchor before it; quote it if it is text");
        }
        count(anchored.values(), anchored.characters(), depth + anchored.height(), line);
        return anchored.node();
    }

    private void count(long moreValues, long moreCharacters, int depth, int line) {
        values += moreValues;
        characters += moreCharacters;
        deepest = Math.max(deepest, depth);
        Limits.checkValues(values, line);
        Limits.checkDepth(depth, line);
        if (characters > Limits.FILE_BYTES) {
            throw new Fault(line, "larger than " + (Limits.FILE_BYTES >> 20) + " MiB, with aliases expanded");
        }
    }

    private Node sequence(int depth, int line) {
        List<Node> items = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            items.add(node(depth + 1));
        }
        parser.next();
        return new Node.Sequence(items, line);
    }

    private Node mapping(int depth, int line) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            Node key = node(depth + 1);
            if (!(key instanceof Node.Scalar name)) {
                throw new Fault(key.line(), "a key must be text; is this a template that has not been filled in?");
            }
            Node.Mapping.put(entries, name, node(depth + 1));
        }
        parser.next();
        Node.Entry merge = entries.get("<<");
        if (merge != null && !merge.key().quoted()) {
            entries.remove("<<");
            for (Node source : merge.value() instanceof Node.Sequence list ? list.items() : List.of(merge.value())) {
                if (!(source instanceof Node.Mapping mapping)) {
                    throw new Fault(merge.key().line(), "<< merges only mappings");
                }
                mapping.entries().forEach(entries::putIfAbsent);
            }
        }
        return new Node.Mapping(entries, line);
    }

    private static @Nullable String tag(Optional<String> tag, int line) {
        String name = tag.orElse(null);
        if (name == null) {
            return null;
        }
        if (!name.startsWith(STANDARD_TAG) || !TAGS.contains(name.substring(STANDARD_TAG.length()))) {
            throw new Fault(
                    line, "the tag " + name.replace(STANDARD_TAG, "!!") + " is not supported; quote it if it is text");
        }
        return name.substring(STANDARD_TAG.length());
    }

    private static int line(Optional<Mark> mark) {
        return mark.isPresent() ? mark.get().getLine() + 1 : 0;
    }
}

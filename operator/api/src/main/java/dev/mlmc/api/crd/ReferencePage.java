package dev.mlmc.api.crd;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes the manual's two references of fields from the CRDs: one table for each kind of object. */
final class ReferencePage {
    private static final String BORROWED = "As in a Kubernetes ";
    private static final Pattern SENTENCE_END = Pattern.compile("(?<=\\.) ");

    private final StringBuilder page = new StringBuilder();

    /** The path of the table for each kind of object. Later objects of that kind link to it. */
    private final Map<List<String>, String> tables = new HashMap<>();

    private ReferencePage() {}

    static String ofSpecs(List<ObjectNode> crds) {
        return of(crds, "spec", """
            # Manifest reference

            These are all the fields that you can write in a manifest. `kubectl explain mlmcrun.spec` shows the same text.
            What mlmc writes back is in the [status reference](status.md).
            """);
    }

    static String ofStatuses(List<ObjectNode> crds) {
        return of(crds, "status", """
            # Status reference

            The status says how far a run has come, and holds its answer. `mlmc run -o yaml` and `kubectl get -o yaml` print
            it below the [manifest](manifest.md). A field whose value is unknown is left out.
            """);
    }

    private static String of(List<ObjectNode> crds, String part, String opening) {
        ReferencePage reference = new ReferencePage();
        reference
                .page
                .append("<!-- Generated from the classes in operator/api by: %s -->\n\n".formatted(Crds.COMMAND))
                .append(opening);
        for (ObjectNode crd : crds) {
            String kind = crd.at("/spec/names/kind").asText();
            JsonNode schema = Crds.schema(crd);
            reference
                    .page
                    .append("\n## ")
                    .append(kind)
                    .append("\n\n")
                    .append(schema.get("description").asText())
                    .append('\n');
            reference.section(kind + "." + part, schema.get("properties").get(part));
        }
        return reference.page.toString();
    }

    private void section(String path, JsonNode schema) {
        page.append("\n### ").append(path).append("\n\n| Field | Type | Description |\n|---|---|---|\n");
        Map<String, JsonNode> nested = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> field : schema.get("properties").properties()) {
            String fieldPath = path + "." + field.getKey();
            JsonNode object = field.getValue().has("items") ? field.getValue().get("items") : field.getValue();
            boolean own =
                    object.has("properties") && borrowed(object).isEmpty() && !fieldPath.endsWith("template.spec");
            String name = "`" + field.getKey() + "`";
            if (own) {
                String table = tables.computeIfAbsent(contents(object), unused -> fieldPath);
                if (table.equals(fieldPath)) {
                    nested.put(fieldPath, object);
                }
                name = "[%s](#%s)".formatted(name, table.replace(".", "").toLowerCase(Locale.ROOT));
            }
            String text = describe(schema, field.getKey());
            page.append("| %s | %s | %s |\n"
                    .formatted(
                            name,
                            type(field.getValue()),
                            text.replace("|", "\\|").replace("$", "\\$")));
        }
        if (schema.has("x-kubernetes-validations")) {
            page.append("\nA manifest that breaks one of these rules is refused:\n\n");
            for (JsonNode rule : schema.get("x-kubernetes-validations")) {
                String field = rule.has("fieldPath")
                        ? "`" + rule.get("fieldPath").asText().substring(1) + "`: "
                        : "";
                page.append("- ")
                        .append(field)
                        .append(rule.path("message").asText())
                        .append('\n');
            }
        }
        nested.forEach(this::section);
    }

    private static String describe(JsonNode object, String name) {
        JsonNode field = object.get("properties").get(name);
        boolean required = object.path("required")
                .valueStream()
                .anyMatch(item -> item.asText().equals(name));
        return (required ? "**Required.** " : "") + field.get("description").asText() + limits(field);
    }

    /** All that an object's tables say. The order of sentences is left out, since a default may stand in either of two places. */
    private static List<String> contents(JsonNode object) {
        List<String> contents =
                new ArrayList<>(object.path("x-kubernetes-validations").findValuesAsText("message"));
        for (Map.Entry<String, JsonNode> field : object.path("properties").properties()) {
            contents.add(field.getKey());
            contents.add(type(field.getValue()));
            SENTENCE_END
                    .splitAsStream(describe(object, field.getKey()))
                    .sorted()
                    .forEach(contents::add);
            contents.addAll(
                    contents(field.getValue().has("items") ? field.getValue().get("items") : field.getValue()));
        }
        return contents;
    }

    private static Optional<String> borrowed(JsonNode object) {
        return object.path("properties")
                .valueStream()
                .map(field -> field.path("description").asText())
                .filter(text -> text.startsWith(BORROWED))
                .map(text -> text.substring(BORROWED.length(), text.length() - 1))
                .findFirst();
    }

    private static String type(JsonNode schema) {
        if (schema.has("items")) {
            return "list of " + type(schema.get("items"));
        }
        if (schema.has("additionalProperties")) {
            return "map of " + type(schema.get("additionalProperties"));
        }
        return borrowed(schema)
                .map(name -> "Kubernetes " + name)
                .orElse(schema.path("type").asText(schema.has("pattern") ? "quantity" : "any"));
    }

    private static String limits(JsonNode schema) {
        StringBuilder text = new StringBuilder();
        if (schema.has("enum")) {
            text.append(schema.get("enum")
                    .valueStream()
                    .map(value -> "`" + value.asText() + "`")
                    .collect(Collectors.joining(", ", " One of ", ".")));
        }
        if (schema.path("default").isValueNode()) {
            text.append(" By default ").append(schema.get("default").asText()).append('.');
        }
        if (schema.has("minimum") && schema.has("type")) {
            text.append(schema.path("exclusiveMinimum").asBoolean() ? " Above " : " At least ")
                    .append(plain(schema.get("minimum")))
                    .append('.');
        }
        if (schema.has("maximum")) {
            text.append(schema.path("exclusiveMaximum").asBoolean() ? " Below " : " At most ")
                    .append(plain(schema.get("maximum")))
                    .append('.');
        }
        for (String bound : List.of("maxItems", "maxProperties")) {
            if (schema.has(bound)) {
                text.append(" At most ").append(schema.get(bound)).append(" entries.");
            }
        }
        return text.toString();
    }

    private static String plain(JsonNode number) {
        return number.decimalValue().stripTrailingZeros().toPlainString();
    }
}

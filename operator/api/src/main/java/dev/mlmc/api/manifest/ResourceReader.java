package dev.mlmc.api.manifest;

import dev.mlmc.api.MLMCCampaign;
import dev.mlmc.api.MLMCRun;
import dev.mlmc.api.spec.CampaignSpec;
import dev.mlmc.api.spec.RunSpec;
import dev.mlmc.api.validation.BadInputException;
import dev.mlmc.api.validation.Spelling;
import dev.mlmc.api.validation.Validation;
import dev.mlmc.api.validation.Violation;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.client.CustomResource;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Finds this project's resources among the documents of a file, and builds and validates them. */
final class ResourceReader {
    private static final List<String> KINDS = List.of(MLMCRun.KIND, MLMCCampaign.KIND);
    private static final List<String> TOP_FIELDS = List.of("apiVersion", "kind", "metadata", "spec", "status");
    private static final List<String> METADATA_FIELDS = List.of("name", "namespace", "labels", "annotations");

    /** What the API server adds. It is dropped, as the status is, so that what kubectl prints can be run again. */
    private static final Set<String> SERVER_FIELDS = Set.of(
            "creationTimestamp",
            "deletionGracePeriodSeconds",
            "deletionTimestamp",
            "finalizers",
            "generateName",
            "generation",
            "managedFields",
            "ownerReferences",
            "resourceVersion",
            "selfLink",
            "uid");

    private static final String LABEL = "[a-z0-9]([-a-z0-9]*[a-z0-9])?";
    private static final int LONGEST_NAME = 253;

    private final Reading reading;
    private final Binder binder;
    private final List<HasMetadata> resources = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final Set<String> otherKinds = new TreeSet<>();

    private ResourceReader(Reading reading) {
        this.reading = reading;
        binder = new Binder(reading);
    }

    static List<HasMetadata> read(List<Node> documents, Reading reading) {
        ResourceReader reader = new ResourceReader(reading);
        for (Node document : documents) {
            reader.document(document);
        }
        if (reader.resources.isEmpty()) {
            throw new Fault(
                    0,
                    "holds no MLMCRun or MLMCCampaign"
                            + (reader.otherKinds.isEmpty() ? "" : ", only " + String.join(", ", reader.otherKinds)));
        }
        return List.copyOf(reader.resources);
    }

    private void document(Node document) {
        if (document.isNull()) {
            return;
        }
        if (document instanceof Node.Sequence list && reading != Reading.CLUSTER) {
            list.items().forEach(this::document);
            return;
        }
        if (!(document instanceof Node.Mapping top)) {
            throw new Fault(
                    document.line(), "not a manifest: expected a mapping with apiVersion, kind, metadata and spec");
        }
        String kind = header(top, "kind");
        String apiVersion = header(top, "apiVersion");
        if (kind.endsWith("List") && top.get("items") instanceof Node.Sequence items) {
            items.items().forEach(this::document);
        } else if (apiVersion.startsWith(MLMCRun.GROUP)
                || Spelling.nearest(kind, KINDS).isPresent()) {
            resource(top, apiVersion, kind);
        } else {
            otherKinds.add(kind);
        }
    }

    private String header(Node.Mapping top, String field) {
        Node node = top.get(field);
        if (node != null) {
            return binder.bind(node, String.class, field);
        }
        for (Node.Entry entry : top.entries().values()) {
            if (!entry.key().text().equals(field)
                    && Spelling.nearest(entry.key().text(), List.of(field)).isPresent()) {
                throw Binder.unknown(entry.key(), "", List.of(field));
            }
        }
        throw new Fault(
                top, field, "is required; a run starts with apiVersion: " + MLMCRun.API_VERSION + " and kind: MLMCRun");
    }

    private void resource(Node.Mapping top, String apiVersion, String kind) {
        if (!apiVersion.equals(MLMCRun.API_VERSION)) {
            throw fault(top, "apiVersion", "must be " + MLMCRun.API_VERSION + ", but is " + Spelling.quote(apiVersion));
        }
        if (!KINDS.contains(kind)) {
            throw fault(top, "kind", "unknown kind " + Spelling.quote(kind) + "; " + Spelling.suggest(kind, KINDS));
        }
        for (Node.Entry entry : top.entries().values()) {
            if (!TOP_FIELDS.contains(entry.key().text())) {
                boolean inSpec =
                        Properties.fields(RunSpec.class).containsKey(entry.key().text());
                throw Binder.unknown(
                        entry.key(), "", inSpec ? List.of("spec." + entry.key().text()) : TOP_FIELDS);
            }
        }
        HasMetadata resource = kind.equals(MLMCRun.KIND)
                ? fill(new MLMCRun(), RunSpec.class, top)
                : fill(new MLMCCampaign(), CampaignSpec.class, top);
        if (resource instanceof MLMCCampaign campaign) {
            try {
                Expansion.of(campaign.getSpec(), reading);
            } catch (BadInputException e) {
                String message = String.valueOf(e.getMessage());
                throw new Fault(top.lineOf("." + message), message);
            }
        }
        ObjectMeta metadata = resource.getMetadata();
        if (!names.add(kind + "/" + metadata.getNamespace() + "/" + metadata.getName())) {
            throw fault(top, "metadata.name", "the file has two of kind " + kind + " named " + metadata.getName());
        }
        if (reading == Reading.CLUSTER
                && TreeWriter.json(Trees.of(resource), true).getBytes(StandardCharsets.UTF_8).length
                        > Limits.RESOURCE_BYTES) {
            throw fault(top, "spec", "is larger than the 1.5 MiB that a cluster stores; put large files in the image");
        }
        resources.add(resource);
    }

    private <S extends Record> HasMetadata fill(CustomResource<S, ?> resource, Class<S> specType, Node.Mapping top) {
        resource.setMetadata(metadata(top));
        Node node = top.get("spec");
        if (node == null) {
            throw fault(top, "spec", "is required");
        }
        S spec = binder.bind(node, specType, "spec");
        List<Violation> violations = Validation.of(spec);
        if (!violations.isEmpty()) {
            throw fault(top, violations.get(0).field(), violations.get(0).message());
        }
        resource.setSpec(spec);
        return resource;
    }

    private ObjectMeta metadata(Node.Mapping top) {
        Node node = top.get("metadata");
        Map<String, Node.Entry> entries = new LinkedHashMap<>(
                node == null ? Map.of() : Binder.mapping(node, "metadata").entries());
        entries.keySet().removeAll(SERVER_FIELDS);
        for (Node.Entry entry : entries.values()) {
            if (!METADATA_FIELDS.contains(entry.key().text())) {
                throw Binder.unknown(entry.key(), "metadata", METADATA_FIELDS);
            }
        }
        ObjectMeta metadata = binder.bind(new Node.Mapping(entries, top.line()), ObjectMeta.class, "metadata");
        metadata.getAnnotations().remove("kubectl.kubernetes.io/last-applied-configuration");
        String name = metadata.getName();
        if (name == null) {
            throw fault(top, "metadata.name", "is required");
        }
        if (name.length() > LONGEST_NAME || !name.matches(LABEL + "([.]" + LABEL + ")*")) {
            throw fault(
                    top,
                    "metadata.name",
                    Spelling.quote(name) + " must be at most " + LONGEST_NAME
                            + " lower-case letters, digits, - and ., with a letter or digit at each end");
        }
        return metadata;
    }

    private static Fault fault(Node top, String field, String message) {
        return new Fault(top.lineOf("." + field), field + ": " + message);
    }
}

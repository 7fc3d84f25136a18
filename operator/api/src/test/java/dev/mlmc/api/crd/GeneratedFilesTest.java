package dev.mlmc.api.crd;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class GeneratedFilesTest {
    private static final Path ROOT = Path.of("../..");
    private static List<ObjectNode> crds;

    @BeforeAll
    static void generate() throws IOException {
        crds = List.of(Crds.run(), Crds.campaign());
    }

    @Test
    void crdsAreCurrent() throws IOException {
        for (ObjectNode crd : crds) {
            assertCurrent("manifests/crds/" + crd.at("/metadata/name").asText() + ".yaml", Crds.yaml(crd));
        }
    }

    @Test
    void referenceIsCurrent() throws IOException {
        assertCurrent("docs/reference/manifest.md", ReferencePage.ofSpecs(crds));
        assertCurrent("docs/reference/status.md", ReferencePage.ofStatuses(crds));
    }

    @Test
    void crdsFitTheAnnotationOfAClientSideApply() {
        assertThat(crds).allSatisfy(crd -> assertThat(crd.toString().length()).isLessThan(200_000));
    }

    @Test
    void everyFieldHasADescription() {
        for (ObjectNode crd : crds) {
            for (JsonNode fields : Crds.schema(crd).findParents("properties")) {
                assertDescribed(fields);
            }
        }
    }

    private static void assertDescribed(JsonNode schema) {
        for (Map.Entry<String, JsonNode> field : schema.path("properties").properties()) {
            assertThat(field.getValue().path("description").asText())
                    .as(field.getKey())
                    .endsWith(".");
            assertDescribed(field.getValue());
            assertDescribed(field.getValue().path("items"));
        }
    }

    private static void assertCurrent(String name, String generated) throws IOException {
        Path file = ROOT.resolve(name);
        if (Boolean.getBoolean("regenerate")) {
            Files.createDirectories(file.getParent());
            Files.writeString(file, generated);
        }
        assertThat(Files.readString(file).replace("\r\n", "\n").equals(generated))
                .as("%s is current; if not, run %s", name, Crds.COMMAND)
                .isTrue();
    }
}

package dev.mlmc.api.manifest;

import dev.mlmc.api.MLMCRun;
import dev.mlmc.api.spec.RunSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Manifests for tests. */
public final class Runs {
    public static final String HEAD = """
        apiVersion: mlmc.dev/v1alpha1
        kind: MLMCRun
        metadata: {name: study}
        """;

    private Runs() {}

    /** A spec from its fields in flow style. */
    public static RunSpec spec(String fields) {
        return run(HEAD + "spec: {" + fields + "}").getSpec();
    }

    public static MLMCRun run(String text) {
        return Manifests.parse(text, "run.yaml").get(0);
    }

    /** A manifest that uses every kind of field. */
    public static String full() throws IOException {
        return Files.readString(Path.of("src/test/resources/full.yaml"));
    }
}

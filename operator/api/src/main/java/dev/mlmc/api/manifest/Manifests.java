package dev.mlmc.api.manifest;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.mlmc.api.MLMCRun;
import dev.mlmc.api.validation.BadInputException;
import dev.mlmc.api.validation.Validation;
import dev.mlmc.api.validation.Violation;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads and writes the files that {@code kubectl apply} takes. */
public final class Manifests {
    private Manifests() {}

    /** The runs in a file, validated, in order; never empty. Throws {@link BadInputException}. */
    public static List<MLMCRun> read(Path file) {
        try {
            return parse(Files.readString(file), file.toString());
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot be read: " + e.getMessage(), e);
        }
    }

    /** The same from text; {@code source} names it in messages. */
    public static List<MLMCRun> parse(String text, String source) {
        try {
            List<MLMCRun> runs = new YAMLMapper()
                    .readerFor(MLMCRun.class)
                    .<MLMCRun>readValues(text)
                    .readAll();
            for (MLMCRun run : runs) {
                for (Violation violation : Validation.of(run.getSpec())) {
                    throw new BadInputException(source + ": " + violation);
                }
            }
            return runs;
        } catch (IOException e) {
            throw new BadInputException(source + ": " + e.getMessage(), e);
        }
    }

    /** A resource, or any record, map or list, as indented JSON that ends in a newline. Nulls are left out. */
    public static String toJson(Object value) {
        return TreeWriter.json(Trees.of(value));
    }

    /** The same as YAML, quoted so that YAML 1.1 and 1.2 readers agree on it. */
    public static String toYaml(Object value) {
        return TreeWriter.yaml(Trees.of(value));
    }

    /** One resource as itself; several as a Kubernetes {@code List}. */
    public static Object oneOrList(List<? extends HasMetadata> resources) {
        if (resources.size() == 1) {
            return resources.get(0);
        }
        Map<String, Object> list = new LinkedHashMap<>();
        list.put("apiVersion", "v1");
        list.put("kind", "List");
        list.put("items", resources);
        return list;
    }
}

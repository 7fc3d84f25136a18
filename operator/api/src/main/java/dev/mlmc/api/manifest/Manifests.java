package dev.mlmc.api.manifest;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.mlmc.api.MLMCRun;
import dev.mlmc.api.validation.BadInputException;
import dev.mlmc.api.validation.Validation;
import dev.mlmc.api.validation.Violation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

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

    /** A resource, or any record, map or list, as JSON. */
    public static String toJson(Object value) {
        try {
            return new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(value);
        } catch (IOException e) {
            throw new IllegalArgumentException(e);
        }
    }
}

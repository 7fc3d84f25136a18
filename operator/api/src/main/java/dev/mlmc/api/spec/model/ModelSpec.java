package dev.mlmc.api.spec.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.validation.Checked;
import dev.mlmc.api.validation.Violations;
import dev.mlmc.api.value.Defaults;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The simulator: exactly one kind, and what all kinds share. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
@ValidationRule(
        value =
                "[has(self.builtin), has(self.command), has(self.python), has(self.umbridge), has(self.java)].exists_one(given, given)",
        message = "needs exactly one of builtin, command, python, umbridge, java")
public record ModelSpec(
        @JsonPropertyDescription("A model that ships with mlmc; `mlmc models` lists them.") @Nullable
        BuiltinModel builtin,

        @JsonPropertyDescription("Any program, run without a shell.") @Nullable
        CommandModel command,

        @JsonPropertyDescription("A Python function.") @Nullable
        PythonModel python,

        @JsonPropertyDescription("A UM-Bridge server. A level's parameters are its config.") @Nullable
        UmbridgeModel umbridge,

        @JsonPropertyDescription("A Java class in a jar.") @Nullable
        JavaModel java,

        @JsonPropertyDescription("The image that workers run in. It needs no Java. Ignored by local runs.")
        @Size(min = 1, max = 512)
        @Nullable
        String image,

        @JsonPropertyDescription("Small text files by name, laid in the simulator's working folder.") @Size(max = 64)
        Map<String, String> files,

        @JsonPropertyDescription("Whether one call returns the fine level's values and then the coarse level's.")
        @Default("false")
        boolean coupled)
        implements Checked {
    public ModelSpec {
        files = Defaults.map(files);
    }

    @Override
    public void check(Violations violations) {
        violations.exactlyOne(
                List.of("builtin", "command", "python", "umbridge", "java"), builtin, command, python, umbridge, java);
    }
}

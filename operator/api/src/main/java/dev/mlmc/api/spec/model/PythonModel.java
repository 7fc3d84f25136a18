package dev.mlmc.api.spec.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.validation.Checked;
import dev.mlmc.api.validation.Violations;
import dev.mlmc.api.value.Defaults;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;

/** A Python function, called in one long-lived interpreter per slot. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record PythonModel(
        @JsonPropertyDescription("module:function. The module is in model.files, beside the manifest or in the image.")
        @Required
        @Size(min = 1, max = 255)
        String function,

        @JsonPropertyDescription("Whether the function takes and returns NumPy arrays of many samples.")
        @Default("false")
        boolean vectorised,

        @JsonPropertyDescription("The interpreter to run.") @Default("python3") @Size(min = 1, max = 255)
        String interpreter)
        implements Checked {
    public PythonModel {
        interpreter = Defaults.or(interpreter, "python3");
    }

    @Override
    public void check(Violations violations) {
        violations.require(
                function.matches("[^\\s:/]+:[^\\s:/]+") && !function.contains(".py:"),
                "function",
                "must be module:function, such as model:evaluate for the function evaluate in model.py");
    }
}

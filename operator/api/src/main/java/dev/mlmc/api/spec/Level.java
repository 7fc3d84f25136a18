package dev.mlmc.api.spec;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.spec.model.ModelSpec;
import dev.mlmc.api.value.Defaults;
import dev.mlmc.api.value.ParameterValues;
import org.jspecify.annotations.Nullable;

/** One resolution of the simulator. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Level(
        @JsonPropertyDescription(
                "The simulator's settings on this level, such as a mesh size. They cannot change once a sample has succeeded.")
        ParameterValues parameters,

        @JsonPropertyDescription(
                "This level's simulator, in place of spec.model: a command, a Python function or a UM-Bridge server. It runs in the image of spec.model.")
        @Nullable
        ModelSpec model,

        @JsonPropertyDescription(
                "The level's variance and cost, if you know them. `mlmc plan` and `mlmc simulate` then need not measure them.")
        @Nullable
        PriorSpec prior) {
    public Level {
        parameters = Defaults.or(parameters, ParameterValues.NONE);
    }
}

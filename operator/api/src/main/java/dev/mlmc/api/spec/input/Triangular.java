package dev.mlmc.api.spec.input;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Required;

/** The triangular distribution. */
public record Triangular(
        @JsonPropertyDescription("The least value.") @Required
        double lower,

        @JsonPropertyDescription("The most likely value.") @Required
        double mode,

        @JsonPropertyDescription("The greatest value.") @Required
        double upper) {}

package dev.mlmc.api.spec.input;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Required;

/** The uniform distribution. */
public record Uniform(
        @JsonPropertyDescription("The least value.") @Required
        double lower,

        @JsonPropertyDescription("The greatest value.") @Required
        double upper) {}

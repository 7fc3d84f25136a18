package dev.mlmc.api.spec.input;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Required;

/** The gamma distribution. */
public record Gamma(
        @JsonPropertyDescription("The shape.") @Required @Min(value = 0, inclusive = false)
        double shape,

        @JsonPropertyDescription("The scale, not the rate: the mean is shape times scale.")
        @Required
        @Min(value = 0, inclusive = false)
        double scale) {}

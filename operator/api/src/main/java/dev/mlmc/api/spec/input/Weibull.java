package dev.mlmc.api.spec.input;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Required;

/** The Weibull distribution. */
public record Weibull(
        @JsonPropertyDescription("The shape.") @Required @Min(value = 0, inclusive = false)
        double shape,

        @JsonPropertyDescription("The scale.") @Required @Min(value = 0, inclusive = false)
        double scale) {}

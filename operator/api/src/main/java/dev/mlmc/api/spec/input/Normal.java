package dev.mlmc.api.spec.input;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Required;

/** The normal distribution. */
public record Normal(
        @JsonPropertyDescription("The mean.") @Required double mean,

        @JsonPropertyDescription("The standard deviation.") @Required @Min(value = 0, inclusive = false)
        double standardDeviation) {}

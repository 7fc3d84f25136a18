package dev.mlmc.api.spec.input;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Required;

/** The distribution of a value whose natural logarithm is normal. */
public record Lognormal(
        @JsonPropertyDescription("The mean of the natural logarithm.") @Required
        double logMean,

        @JsonPropertyDescription("The standard deviation of the natural logarithm.")
        @Required
        @Min(value = 0, inclusive = false)
        double logStandardDeviation) {}

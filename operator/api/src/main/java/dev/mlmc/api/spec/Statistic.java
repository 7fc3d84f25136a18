package dev.mlmc.api.spec;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Required;
import org.jspecify.annotations.Nullable;

/** A statistic of an output other than its mean. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Statistic(
        @JsonPropertyDescription("Which statistic. cvar is the mean of the upper tail.") @Required
        Name name,

        @JsonPropertyDescription("The probability for quantile and cvar; the threshold for exceedance.") @Nullable
        Double at) {
    /** The statistics on offer. */
    public enum Name {
        @JsonProperty("variance")
        VARIANCE,
        @JsonProperty("standardDeviation")
        STANDARD_DEVIATION,
        @JsonProperty("skewness")
        SKEWNESS,
        @JsonProperty("kurtosis")
        KURTOSIS,
        @JsonProperty("exceedance")
        EXCEEDANCE,
        @JsonProperty("quantile")
        QUANTILE,
        @JsonProperty("cvar")
        CVAR
    }
}

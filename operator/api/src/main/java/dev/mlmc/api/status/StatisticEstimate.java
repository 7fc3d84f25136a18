package dev.mlmc.api.status;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.spec.Statistic;
import dev.mlmc.api.value.Defaults;
import org.jspecify.annotations.Nullable;

/** The answer for one statistic of an output. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record StatisticEstimate(
        @JsonPropertyDescription("Which statistic.") Statistic.Name name,

        @JsonPropertyDescription("Its probability or threshold, as in the spec.") @Nullable
        Double at,

        @JsonPropertyDescription("The estimate.") @Nullable Double value,

        @JsonPropertyDescription("One standard error.") @Nullable
        Double error) {
    public StatisticEstimate {
        value = Defaults.finite(value);
        error = Defaults.finite(error);
    }
}

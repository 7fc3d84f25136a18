package dev.mlmc.api.status;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.spec.StatisticSpec;
import dev.mlmc.api.spec.StatisticSpec.Tail;
import dev.mlmc.api.status.EstimateStatus.Interval;
import dev.mlmc.api.value.Defaults;
import org.jspecify.annotations.Nullable;

/** The answer for one statistic of an output. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record StatisticStatus(
        @JsonPropertyDescription("Which statistic.") StatisticSpec.Name name,

        @JsonPropertyDescription("Its probability or threshold, as in the spec.") @Nullable
        Double at,

        @JsonPropertyDescription("The estimate.") @Nullable Double value,

        @JsonPropertyDescription(
                "Its root-mean-square error. That includes the estimated bias, unless the finest level is taken as the truth.")
        @Nullable
        Double error,

        @JsonPropertyDescription("The part of the error that the finest level leaves.") @Nullable
        Double bias,

        @JsonPropertyDescription("lower, if it is of the lower tail.") @Nullable
        Tail tail,

        @JsonPropertyDescription("A 95% confidence interval, widened on both sides by the bias.") @Nullable
        Interval confidenceInterval) {
    /** A statistic of the upper tail, if of any, whose interval follows from its errors. */
    public StatisticStatus(
            StatisticSpec.Name name,
            @Nullable Double at,
            @Nullable Double value,
            @Nullable Double error,
            @Nullable Double bias) {
        this(name, at, value, error, bias, null, null);
    }

    /** As the spec has it. */
    public StatisticSpec statistic() {
        return new StatisticSpec(name, at, tail);
    }

    public StatisticStatus {
        value = Defaults.finite(value);
        error = Defaults.finite(error);
        bias = Defaults.finite(bias);
    }
}

package dev.mlmc.api.status;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.value.Defaults;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer for one output. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Estimate(
        @JsonPropertyDescription("The output's name.") String name,

        @JsonPropertyDescription("The estimate of its mean.") @Nullable
        Double mean,

        @JsonPropertyDescription("The estimated root-mean-square error, bias included.") @Nullable
        Double rmse,

        @JsonPropertyDescription("The sampling error.") @Nullable
        Double standardError,

        @JsonPropertyDescription("The estimated size of the bias left by the finest level.") @Nullable
        Double bias,

        @JsonPropertyDescription("The statistics that the spec asks for.")
        List<StatisticEstimate> statistics) {
    public Estimate {
        mean = Defaults.finite(mean);
        rmse = Defaults.finite(rmse);
        standardError = Defaults.finite(standardError);
        bias = Defaults.finite(bias);
        statistics = Defaults.list(statistics);
    }
}

package dev.mlmc.api.status;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.value.Defaults;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one level has given so far. Moments are those of the output that drives the run. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record LevelStatus(
        @JsonPropertyDescription("The level's index.") int level,
        @JsonPropertyDescription("Samples in the estimate.") long samples,

        @JsonPropertyDescription("Samples that the model could not compute.")
        long failed,

        @JsonPropertyDescription("Samples that the plan wants in all.") @Nullable
        Long plannedSamples,

        @JsonPropertyDescription("The mean of fine minus coarse; on the coarsest level, of the output.") @Nullable
        Double mean,

        @JsonPropertyDescription("The variance of the same.") @Nullable
        Double variance,

        @JsonPropertyDescription("The kurtosis of the same; 3 for a normal distribution.") @Nullable
        Double kurtosis,

        @JsonPropertyDescription("Where the samples ran.") List<PoolStatus> pools) {
    public LevelStatus {
        mean = Defaults.finite(mean);
        variance = Defaults.finite(variance);
        kurtosis = Defaults.finite(kurtosis);
        pools = Defaults.list(pools);
    }
}

package dev.mlmc.api.spec;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.value.Defaults;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** When a run is done: exactly one of the four kinds. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Target(
        @JsonPropertyDescription("The root-mean-square error, bias included.")
        @Min(value = 0, inclusive = false)
        @Nullable
        Double rmse,

        @JsonPropertyDescription("The root-mean-square error as a fraction of the mean's size.")
        @Min(value = 0, inclusive = false)
        @Nullable
        Double relativeRmse,

        @JsonPropertyDescription("The sampling error alone. The finest level is taken as the truth.")
        @Min(value = 0, inclusive = false)
        @Nullable
        Double standardError,

        @JsonPropertyDescription("Fixed sample counts by level, coarsest first.") @Size(max = RunSpec.MAX_LEVELS)
        List<Long> samples,

        @JsonPropertyDescription("The output that must meet the target. By default all must.")
        @Size(min = 1, max = 63)
        @Nullable
        String output) {
    public Target {
        samples = Defaults.list(samples);
    }
}

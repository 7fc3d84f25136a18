package dev.mlmc.api.spec.input;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.value.Defaults;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Required;

/** The beta distribution, stretched between two bounds. */
public record Beta(
        @JsonPropertyDescription("The first shape parameter.") @Required @Min(value = 0, inclusive = false)
        double alpha,

        @JsonPropertyDescription("The second shape parameter.") @Required @Min(value = 0, inclusive = false)
        double beta,

        @JsonPropertyDescription("The least value.") @Default("0")
        double lower,

        @JsonPropertyDescription("The greatest value.") @Default("1")
        Double upper) {
    public Beta {
        upper = Defaults.or(upper, 1.0);
    }
}

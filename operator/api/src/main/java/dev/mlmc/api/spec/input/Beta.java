package dev.mlmc.api.spec.input;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.validation.Checked;
import dev.mlmc.api.validation.Violations;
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
        Double upper)
        implements Checked {
    public Beta {
        upper = Defaults.or(upper, 1.0);
    }

    @Override
    public void check(Violations violations) {
        violations.require(lower < upper, "upper", "must be greater than lower");
        violations.require(Double.isFinite(upper - lower), "upper", "is too far from lower");
    }
}

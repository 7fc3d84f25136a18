package dev.mlmc.api.spec.input;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.validation.Checked;
import dev.mlmc.api.validation.Violations;
import io.fabric8.generator.annotation.Required;

/** The triangular distribution. */
public record Triangular(
        @JsonPropertyDescription("The least value.") @Required
        double lower,

        @JsonPropertyDescription("The most likely value.") @Required
        double mode,

        @JsonPropertyDescription("The greatest value.") @Required
        double upper)
        implements Checked {
    @Override
    public void check(Violations violations) {
        violations.require(lower < upper, "upper", "must be greater than lower");
        violations.require(Double.isFinite(upper - lower), "upper", "is too far from lower");
        violations.require(lower <= mode && mode <= upper, "mode", "must lie between lower and upper");
    }
}

package dev.mlmc.api.spec.input;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.validation.Checked;
import dev.mlmc.api.validation.Violations;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Required;
import org.jspecify.annotations.Nullable;

/** A normal distribution cut off at one or two bounds. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record TruncatedNormal(
        @JsonPropertyDescription("The mean before truncation.") @Required
        double mean,

        @JsonPropertyDescription("The standard deviation before truncation.")
        @Required
        @Min(value = 0, inclusive = false)
        double standardDeviation,

        @JsonPropertyDescription("The least value. By default there is none.") @Nullable
        Double lower,

        @JsonPropertyDescription("The greatest value. By default there is none.") @Nullable
        Double upper)
        implements Checked {
    @Override
    public void check(Violations violations) {
        violations.require(lower != null || upper != null, "", "needs lower, upper or both");
        violations.require(lower == null || upper == null || lower < upper, "upper", "must be greater than lower");
    }
}

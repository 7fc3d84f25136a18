package dev.mlmc.api.spec.input;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.validation.Checked;
import dev.mlmc.api.validation.Violations;
import dev.mlmc.api.value.Defaults;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import java.util.List;

/** A choice among listed values. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Discrete(
        @JsonPropertyDescription("The possible values.") @Required @Size(min = 1, max = 10_000)
        List<Double> values,

        @JsonPropertyDescription("Each value's relative weight. By default they are equally likely.")
        @Size(max = 10_000)
        List<Double> weights)
        implements Checked {
    public Discrete {
        values = Defaults.list(values);
        weights = Defaults.list(weights);
    }

    @Override
    public void check(Violations violations) {
        violations.require(values.stream().allMatch(Double::isFinite), "values", "must be finite numbers");
        if (!weights.isEmpty()) {
            double sum = weights.stream().mapToDouble(Double::doubleValue).sum();
            violations.require(weights.size() == values.size(), "weights", "must be as many as the values");
            violations.require(weights.stream().allMatch(weight -> weight >= 0), "weights", "must not be negative");
            violations.require(sum > 0 && Double.isFinite(sum), "weights", "must have a positive, finite sum");
        }
    }
}

package dev.mlmc.api.spec.input;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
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
        List<Double> weights) {
    public Discrete {
        values = Defaults.list(values);
        weights = Defaults.list(weights);
    }
}

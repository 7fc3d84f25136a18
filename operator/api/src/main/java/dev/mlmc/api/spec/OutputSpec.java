package dev.mlmc.api.spec;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.spec.model.ReadSpec;
import dev.mlmc.api.validation.Checked;
import dev.mlmc.api.validation.Violations;
import dev.mlmc.api.value.Defaults;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One number or vector that the simulator returns. */
@ValidationRule(
        value = "!has(self.size) || self.size == 1 || !has(self.statistics) || size(self.statistics) == 0",
        message = "need an output of size 1; a vector gets the mean and variance of each component",
        fieldPath = ".statistics")
@ValidationRule(
        value =
                "!has(self.axis) || (has(self.size) && self.size > 1 && (!has(self.axis.values) || size(self.axis.values) in [0, self.size]))",
        message = OutputSpec.AXIS_RULE,
        fieldPath = ".axis")
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record OutputSpec(
        @JsonPropertyDescription("The output's name.") @Required @Size(min = 1, max = 63)
        String name,

        @JsonPropertyDescription(
                "How many values it has, for a time series or a field. The status has a summary; `mlmc export` has each value's mean and variance.")
        @Default("1")
        @Min(1)
        @Max(OutputSpec.MAX_VALUES)
        Integer size,

        @JsonPropertyDescription("Statistics to estimate beside the mean.") @Size(max = 16)
        List<StatisticSpec> statistics,

        @JsonPropertyDescription("Its unit, which results show beside its values. It may change at any time.")
        @Size(max = 63)
        @Nullable
        String unit,

        @JsonPropertyDescription("For a vector, where its components lie. It may change at any time.") @Nullable
        VectorAxis axis,

        @JsonPropertyDescription(
                "Where to find it in what a command prints or writes. By default, the command's format says.")
        @Nullable
        ReadSpec read)
        implements Checked {
    public static final int MAX_VALUES = 100_000;

    /** The fields that only label an output, and decide no sample. */
    public static final List<String> LABELS = List.of("unit", "axis");

    static final String AXIS_RULE = "needs a size above 1, and as many values as that if it lists any";

    public OutputSpec {
        size = Defaults.or(size, 1);
        statistics = Defaults.list(statistics);
    }

    public boolean wantsSensitivity() {
        for (StatisticSpec statistic : statistics) {
            if (statistic.name() == StatisticSpec.Name.SENSITIVITY) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void check(Violations violations) {
        violations.require(
                axis == null
                        || (size > 1
                                && (axis.values().isEmpty() || axis.values().size() == size)),
                "axis",
                AXIS_RULE);
        violations.require(
                size == 1 || statistics.isEmpty(),
                "statistics",
                "need an output of size 1; a vector gets the mean and variance of each component");
    }
}

package dev.mlmc.api.spec;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.validation.Checked;
import dev.mlmc.api.validation.Violations;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import org.jspecify.annotations.Nullable;

/** What the levels are, which decides how the bias is estimated. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@ValidationRule(
        value = "!has(self.extrapolate) || !self.extrapolate || has(self.order)",
        message = "needs an order",
        fieldPath = ".extrapolate")
@ValidationRule(
        value = "!has(self.kind) || self.kind != 'models' || !has(self.order) && !has(self.resolution)",
        message = "unlike models have no resolution and no order",
        fieldPath = ".kind")
public record HierarchySpec(
        @JsonPropertyDescription(
                "refinement, the default: ever finer approximations of a limit that none reaches. models: unlike models, of which the last is the truth.")
        @Nullable
        Kind kind,

        @JsonPropertyDescription(
                "The level parameter that measures refinement: a count that rises, or a step that falls. By default the run finds it from the samples.")
        @Size(min = 1, max = 253)
        @Nullable
        String resolution,

        @JsonPropertyDescription(
                "The bias falls as the step, or as 1 over the count, to this power. It is checked against the samples. Without a parameter that measures refinement, each level is taken to halve the step.")
        @Min(0.1)
        @Max(16)
        @Nullable
        Double order,

        @JsonPropertyDescription("Removes the bias of that order by Richardson extrapolation, and states what remains.")
        @Nullable
        Boolean extrapolate)
        implements Checked {

    /** The kinds of hierarchy. */
    public enum Kind {
        @JsonProperty("refinement")
        REFINEMENT,
        @JsonProperty("models")
        MODELS
    }

    @Override
    public void check(Violations violations) {
        violations.require(!Boolean.TRUE.equals(extrapolate) || order != null, "extrapolate", "needs an order");
        violations.require(
                kind != Kind.MODELS || (order == null && resolution == null),
                "kind",
                "unlike models have no resolution and no order");
    }
}

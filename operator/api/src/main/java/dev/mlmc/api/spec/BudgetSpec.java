package dev.mlmc.api.spec;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.validation.Checked;
import dev.mlmc.api.validation.Violations;
import dev.mlmc.api.value.Durations;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The most that a run may spend. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@ValidationRule(value = "has(self.time) || has(self.slotHours)", message = "needs time, slotHours or both")
@ValidationRule(
        value = "!has(self.time) || self.time.matches('[1-9]')",
        message = "must be longer than zero",
        fieldPath = ".time")
public record BudgetSpec(
        @JsonPropertyDescription("Wall time while running, such as 90s, 1h30m or 2d.")
        @Size(max = 32)
        @Pattern(Durations.PATTERN)
        @Nullable
        String time,

        @JsonPropertyDescription("The hours of all slots in all pools, added up.")
        @Min(value = 0, inclusive = false)
        @Nullable
        Double slotHours,

        @JsonPropertyDescription(
                "How a run without a target spends it. direct, the default, plans for the least error within all that is left. continuation meets one falling tolerance after another, as Baumgarten et al. do.")
        @Nullable
        Method method)
        implements Checked {

    /** How a run without a target spends its budget. */
    public enum Method {
        @JsonProperty("direct")
        DIRECT,
        @JsonProperty("continuation")
        CONTINUATION
    }

    public Optional<Duration> duration() {
        return Optional.ofNullable(time).map(Durations::parse);
    }

    @Override
    public void check(Violations violations) {
        violations.require(time != null || slotHours != null, "", "needs time, slotHours or both");
        violations.require(time == null || !Durations.parse(time).isZero(), "time", "must be longer than zero");
    }
}

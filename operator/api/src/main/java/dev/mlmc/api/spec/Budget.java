package dev.mlmc.api.spec;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.value.Durations;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Pattern;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The most that a run may spend. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Budget(
        @JsonPropertyDescription("Wall time while running, such as 90s, 1h30m or 2d.")
        @Pattern(Durations.PATTERN)
        @Nullable
        String time,

        @JsonPropertyDescription("Slot hours over all pools.") @Min(value = 0, inclusive = false) @Nullable
        Double slotHours) {
    public Optional<Duration> duration() {
        return Optional.ofNullable(time).map(Durations::parse);
    }
}

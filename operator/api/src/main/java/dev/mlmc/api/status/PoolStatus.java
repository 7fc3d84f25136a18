package dev.mlmc.api.status;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.value.Defaults;
import org.jspecify.annotations.Nullable;

/** What one pool has done on one level. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record PoolStatus(
        @JsonPropertyDescription("The pool's name.") String name,
        @JsonPropertyDescription("Samples computed here.") long samples,

        @JsonPropertyDescription("The measured cost of one sample.") @Nullable
        Double slotSecondsPerSample,

        @JsonPropertyDescription("Attempts lost to the machine and run again.")
        long lostAttempts) {
    public PoolStatus {
        slotSecondsPerSample = Defaults.finite(slotSecondsPerSample);
    }
}

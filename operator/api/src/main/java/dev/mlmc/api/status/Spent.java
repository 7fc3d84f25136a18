package dev.mlmc.api.status;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import org.jspecify.annotations.Nullable;

/** What a run has used of its budget. */
public record Spent(
        @JsonPropertyDescription("Wall time while running.") double wallSeconds,

        @JsonPropertyDescription("The hours of all slots in all pools, added up.")
        double slotHours,

        @JsonPropertyDescription(
                "The successful samples that were already stored when the spec was last edited, or `mlmc run` last started.")
        @Nullable
        Long resumedSamples,

        @JsonPropertyDescription("The successful samples computed since.") @Nullable
        Long computedSamples) {
    public Spent(double wallSeconds, double slotHours) {
        this(wallSeconds, slotHours, null, null);
    }
}

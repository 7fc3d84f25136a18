package dev.mlmc.api.status;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;

/** What a run has used of its budget. */
public record Spent(
        @JsonPropertyDescription("Wall time while running.") double wallSeconds,

        @JsonPropertyDescription("Slot hours over all pools.")
        double slotHours) {}

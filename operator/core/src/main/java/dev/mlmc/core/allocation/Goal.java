package dev.mlmc.core.allocation;

/** What a plan is best at. */
public sealed interface Goal {

    /** The least wall time with variance plus squared bias at most the square of this. */
    record Tolerance(double rmse) implements Goal {}

    /** The least error within both limits on new work. Infinity means no limit. */
    record Within(double seconds, double slotSeconds) implements Goal {}

    /** The least wall time that brings every level to its least count. */
    record Counts() implements Goal {}
}

package dev.mlmc.core.spec;

/**
 * How much failure a study bears.
 *
 * @param maxFailedFraction the share of a level's samples that the model may fail on
 * @param maxAttempts how often a sample may kill its worker before it counts as failed
 */
public record FailurePolicy(double maxFailedFraction, int maxAttempts) {
    public static final FailurePolicy DEFAULT = new FailurePolicy(0.1, 3);
}

package dev.mlmc.core.estimation;

import org.jspecify.annotations.Nullable;

/**
 * The mean of one output. What is unknown is null.
 *
 * @param rmse the standard error and the bias together
 */
public record Estimate(
        String name,
        double mean,
        @Nullable Double rmse,
        @Nullable Double standardError,
        @Nullable Double bias) {}

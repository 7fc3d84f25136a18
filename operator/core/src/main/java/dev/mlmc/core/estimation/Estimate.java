package dev.mlmc.core.estimation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer for one output. What is unknown is null. For a vector, the mean is the average over its components and the
 * errors are in its norm.
 *
 * @param rmse the standard error and the bias together
 * @param statistics in the order of the spec
 * @param distribution empty unless a quantile, tail mean or distribution is asked for
 * @param field null unless the output is a vector
 */
public record Estimate(
        String name,
        double mean,
        @Nullable Double rmse,
        @Nullable Double standardError,
        @Nullable Double bias,
        List<StatisticEstimate> statistics,
        List<DistributionPoint> distribution,
        @Nullable Field field) {
    private static final double NORMAL_95 = 1.959964;

    Estimate(String name, double mean, @Nullable Double rmse, @Nullable Double standardError, @Nullable Double bias) {
        this(name, mean, rmse, standardError, bias, List.of(), List.of(), null);
    }

    /** Half the width of a 95% confidence interval for the mean, widened by the bias. Null for a vector. */
    public @Nullable Double margin() {
        return standardError == null || field != null ? null : NORMAL_95 * standardError + (bias == null ? 0 : bias);
    }
}

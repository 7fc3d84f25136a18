package dev.mlmc.core.spec;

/**
 * A statistic of an output other than its mean.
 *
 * @param at the probability of a quantile or tail mean, or the threshold of an exceedance; otherwise 0
 */
public record Statistic(Kind kind, double at) {

    /** Kurtosis is 3 for a normal distribution; CVAR is the mean of the upper tail. */
    public enum Kind {
        VARIANCE,
        STANDARD_DEVIATION,
        SKEWNESS,
        KURTOSIS,
        EXCEEDANCE,
        QUANTILE,
        CVAR,
        DISTRIBUTION
    }

    public boolean needsHistogram() {
        return kind == Kind.QUANTILE || kind == Kind.CVAR || kind == Kind.DISTRIBUTION;
    }

    public boolean needsPowers() {
        return kind != Kind.EXCEEDANCE && !needsHistogram();
    }
}

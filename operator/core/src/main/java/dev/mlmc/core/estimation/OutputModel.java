package dev.mlmc.core.estimation;

import dev.mlmc.core.spec.Prior;
import dev.mlmc.core.spec.StudySpec;
import dev.mlmc.core.statistics.Moments;
import dev.mlmc.core.statistics.Summary;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the finished prefixes say about the mean of one component. Trusted priors take the place of what would be measured. */
public final class OutputModel {
    private final String name;
    private final int component;
    private final List<Summary> levels;
    private final List<Prior> trusted;
    private final VarianceModel variances;
    private final BiasModel biases;

    /** Takes one summary for each of the spec's levels. */
    OutputModel(StudySpec spec, String name, List<Summary> levels, int component) {
        this.name = name;
        this.component = component;
        this.levels = levels;
        this.trusted = spec.trustPriors() ? spec.levels() : List.of();
        this.variances = new VarianceModel(levels, component);
        this.biases = new BiasModel(levels, component, variances);
    }

    /** The samples that a level adds to the estimate: its own values if it is the coarsest, else its corrections. */
    public static Moments term(Summary summary, int level, int base) {
        return level <= base ? summary.fine() : summary.difference();
    }

    /** The variance of the term that a level adds. */
    public double variance(int level, int base) {
        boolean correction = level > base || level == 0;
        Double prior = trusted.isEmpty()
                ? null
                : correction
                        ? trusted.get(level).variance()
                        : trusted.get(level).outputVariance();
        return prior != null ? prior : correction ? variances.difference(level) : variances.output(level);
    }

    public double bias(int finest) {
        return trusted.isEmpty() ? biases.bias(finest) : trustedBias(finest);
    }

    public double biasLowerBound(int finest) {
        return trusted.isEmpty() ? biases.lowerBound(finest) : trustedBias(finest);
    }

    private double trustedBias(int finest) {
        return Objects.requireNonNullElse(
                trusted.get(finest).bias(), finest == trusted.size() - 1 ? 0 : Double.POSITIVE_INFINITY);
    }

    public double mean(LevelRange range) {
        double mean = 0;
        for (int level = range.base(); level <= range.finest(); level++) {
            mean += term(levels.get(level), level, range.base()).mean(component);
        }
        return mean;
    }

    /** Every level of the range must have a sample. */
    public double standardError(LevelRange range) {
        double sum = 0;
        for (int level = range.base(); level <= range.finest(); level++) {
            sum += variance(level, range.base())
                    / (double) term(levels.get(level), level, range.base()).count();
        }
        return Math.sqrt(sum);
    }

    /**
     * The estimate over a range whose levels all have a sample.
     *
     * @param finestIsTruth whether the bias is zero by definition
     */
    public Estimate estimate(LevelRange range, boolean finestIsTruth) {
        double mean = mean(range);
        // All zeros is what an event too rare to have been seen looks like, so its error is unknown.
        if (!hasError(range) || (isFlat() && mean == 0)) {
            return new Estimate(name, mean, null, null, null);
        }
        double error = standardError(range);
        if (finestIsTruth) {
            return new Estimate(name, mean, error, error, null);
        }
        if (trusted.isEmpty() && !biases.isKnown()) {
            return new Estimate(name, mean, null, error, null);
        }
        double bias = bias(range.finest());
        return new Estimate(name, mean, Math.hypot(error, bias), error, bias);
    }

    /** From level 2 on, the level below predicts the variance of a single sample. */
    private boolean hasError(LevelRange range) {
        for (int level = range.base(); level <= Math.min(range.finest(), range.base() + 1); level++) {
            if (trusted.isEmpty()
                    && term(levels.get(level), level, range.base()).count() < 2) {
                return false;
            }
        }
        return true;
    }

    /** Whether no level has shown two different values. */
    public boolean isFlat() {
        for (Summary level : levels) {
            if (level.fine().varies(component) || level.difference().varies(component)) {
                return false;
            }
        }
        return trusted.isEmpty();
    }

    public String name() {
        return name;
    }

    int component() {
        return component;
    }

    List<Summary> levels() {
        return levels;
    }

    /** The moments of the term that a level adds, for this component alone. */
    public Moments moments(int level, int base) {
        return term(levels.get(level), level, base).only(component);
    }

    public @Nullable RateFit alpha() {
        return biases.alpha();
    }

    public @Nullable RateFit beta() {
        return variances.beta();
    }
}

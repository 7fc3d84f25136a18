package dev.mlmc.core.estimation;

import dev.mlmc.core.allocation.BestWeights;
import dev.mlmc.core.allocation.Covariance;
import dev.mlmc.core.spec.Groups;
import dev.mlmc.core.statistics.JointMoments;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The multilevel best linear unbiased estimator (BLUE) of a mean. A sample evaluates a group S of levels on one input. With
 * x[S] the means of a group's levels over its samples,
 *
 * <pre>estimate = Σ β[S]·x[S]</pre>
 *
 * where the weights of the finest level sum to 1, and those of every other level to 0. Of all such weights, {@link BestWeights}
 * have the least variance. The telescoping sum is the special case of pairs with the weights 1 and −1.
 *
 * <p>D. Schaden and E. Ullmann, "On multilevel best linear unbiased estimators", SIAM/ASA Journal on Uncertainty
 * Quantification 8 (2020). There the covariances are known. Here they come from the same samples, with the precautions of
 * {@link GroupCovariances}, and the groups are those of {@link Groups}.
 */
public final class BestLinear implements Estimator {
    /** With fewer degrees of freedom, one more sample may well change a correlation. */
    private static final double ENOUGH_FREEDOM = 10;

    /** Below this, a level removes less than a quarter of the finest level's variance. */
    private static final double USEFUL_CORRELATION = 0.5;

    private static final double ROUNDING = 1e-12;

    private final GroupSamples samples;
    private final Mean mean;
    private final long leastJoint;
    private final List<Covariance> covariances;
    private final double[][] allSteps;
    private final Function<Quantity, Errors> errorsOf;
    private final Map<Map<Integer, Double>, BestWeights> weights = new HashMap<>();
    private @Nullable Errors errors;

    /**
     * @param quantity a mean on {@link GroupSamples#byLevel}
     * @param steps the covariance of each group's steps
     * @param leastJoint the samples of all levels together without which no error is stated
     */
    public BestLinear(
            GroupSamples samples,
            Quantity quantity,
            IntFunction<double[][]> steps,
            long leastJoint,
            Function<Quantity, Errors> errorsOf) {
        this.samples = samples;
        this.mean = (Mean) quantity;
        this.leastJoint = leastJoint;
        this.errorsOf = errorsOf;
        allSteps = steps.apply(samples.groups() - 1);
        covariances = IntStream.range(0, samples.groups())
                .mapToObj(group -> Covariance.ofSteps(steps.apply(group)))
                .toList();
    }

    /** The position of a mean among the outputs. */
    public static int output(Quantity quantity) {
        return ((Mean) quantity).component();
    }

    @Override
    public Quantity quantity() {
        return mean;
    }

    /** The bias rests on the corrections' means, which the best weights give far more sharply than their own samples do. */
    @Override
    public Errors errors() {
        if (errors == null) {
            errors = errorsOf.apply(new Sharpened());
        }
        return errors;
    }

    private final class Sharpened implements Quantity {
        private final Map<Integer, Effects> corrections = new HashMap<>();

        @Override
        public String name() {
            return mean.name();
        }

        @Override
        public int levels() {
            return mean.levels();
        }

        @Override
        public boolean isSampled() {
            return true;
        }

        @Override
        public Effects effects(Term term) {
            Effects own = mean.effects(term);
            return term.isCorrection() && own.varies() && samples.joint(term.id()) >= Math.max(2, leastJoint)
                    ? corrections.computeIfAbsent(term.id(), level -> sharpened(level, own))
                    : own;
        }

        private Effects sharpened(int level, Effects own) {
            BestWeights best = weights(Map.of(level, 1.0, level - 1, -1.0));
            double gain = best.variance() * (double) own.count() / own.variance();
            return gain < 1 ? new Effects(own.count(), sum(best), own.variance(), own.kurtosis(), gain) : own;
        }
    }

    /** A group's own samples of its finest step. */
    public Effects ofGroup(int group) {
        return samples.own(group)
                .map(own -> own.step(own.levels() - 1))
                .map(step -> new Effects(
                        step.count(),
                        step.mean(mean.component()),
                        step.variance(mean.component()),
                        step.kurtosis(mean.component()),
                        1))
                .orElse(Effects.NONE);
    }

    /** Those that the weights of all levels together rest on: of one level, with each from 0 to itself. */
    public List<Double> covariances(int level) {
        List<Double> row = new ArrayList<>();
        double sum = 0;
        for (int other = 0; other <= level; other++) {
            for (int step = 0; step <= level; step++) {
                sum += allSteps[other][step];
            }
            row.add(sum);
        }
        return row;
    }

    public Covariance covariance(int group) {
        return covariances.get(group);
    }

    @Override
    public double finestWeight(int finest) {
        return 1;
    }

    @Override
    public double value(LevelRange range) {
        return sum(weights(range));
    }

    /** The groups share their samples between corrections, so no one correction's noise is the estimate's. */
    @Override
    public double bias(LevelRange range, double kept) {
        return bias(range.finest());
    }

    @Override
    public double standardError(LevelRange range) {
        return Math.sqrt(weights(range).variance());
    }

    @Override
    public Estimate estimate(LevelRange range, boolean finestIsTruth) {
        return samples.joint(range.finest()) < leastJoint
                ? new Estimate(mean.name(), value(range), null, null, null, null)
                : Estimator.super.estimate(range, finestIsTruth);
    }

    /** By Welch and Satterthwaite's formula, over the groups. */
    @Override
    public double freedom(LevelRange range) {
        BestWeights best = weights(range);
        double sum = 0;
        for (int group = 0; group < samples.groups(); group++) {
            if (count(group) > 0 && best.variance() > 0) {
                double share = best.sampleVariance(group) / count(group) / best.variance();
                sum += share * share / Math.max(1, freedom(group));
            }
        }
        return 1 / sum;
    }

    /** That of the group's least known step. */
    private double freedom(int group) {
        JointMoments joint = samples.pooled(group).orElseThrow();
        double kurtosis = 3;
        for (int level = Groups.coarsest(group); level <= Groups.finest(group); level++) {
            kurtosis = Math.max(kurtosis, GroupCovariances.kurtosis(mean, Term.of(level, Groups.coarsest(group))));
        }
        return VarianceModel.degreesOfFreedom(joint.count() - joint.levels() + 1, kurtosis);
    }

    private BestWeights weights(LevelRange range) {
        return weights(Map.of(range.finest(), 1.0));
    }

    private BestWeights weights(Map<Integer, Double> coefficients) {
        return weights.computeIfAbsent(
                coefficients,
                key -> BestWeights.of(
                        IntStream.range(0, samples.groups())
                                .mapToObj(Groups::ascending)
                                .toList(),
                        covariances,
                        IntStream.range(0, samples.groups())
                                .mapToDouble(this::count)
                                .toArray(),
                        key));
    }

    private double count(int group) {
        return (double) samples.own(group).map(JointMoments::count).orElse(0L);
    }

    /** Large weights of opposite signs would lose the digits of a mean far from zero, so each step is centred first. */
    private double sum(BestWeights best) {
        double[] centres = new double[mean.levels()];
        double[] totals = new double[mean.levels()];
        for (int level = 0; level < centres.length; level++) {
            centres[level] = mean.effects(Term.of(level, 0)).mean();
        }
        double sum = 0;
        for (int group = 0; group < samples.groups(); group++) {
            JointMoments own = samples.own(group).orElse(null);
            double[] onSteps = own == null ? new double[0] : best.onSteps(group);
            List<Integer> levels = Groups.ascending(group);
            for (int at = 0; own != null && at < onSteps.length; at++) {
                double deviation = own.step(at).mean(mean.component());
                for (int level = at == 0 ? 0 : levels.get(at - 1) + 1; level <= levels.get(at); level++) {
                    deviation -= centres[level];
                    totals[level] += onSteps[at];
                }
                sum += onSteps[at] * deviation;
            }
        }
        for (int level = 0; level < centres.length; level++) {
            // The weights of a step sum to 0 or 1, but for rounding.
            sum += Math.rint(totals[level]) * centres[level];
        }
        return sum;
    }

    /** The weights, and the measured correlations. */
    public Weighting weighting(LevelRange range) {
        List<List<Double>> byGroup = new ArrayList<>();
        for (int group = 0; group < samples.groups(); group++) {
            double[] onLevels = weights(range).onLevels(group);
            byGroup.add(IntStream.range(0, onLevels.length)
                    .mapToObj(at -> onLevels[onLevels.length - 1 - at])
                    .map(weight -> Math.abs(weight) < ROUNDING ? 0.0 : weight)
                    .toList());
        }
        List<List<Double>> correlations = new ArrayList<>();
        for (int level = 0; samples.joint(range.finest()) > 2 && level <= range.finest(); level++) {
            int finer = level;
            correlations.add(IntStream.rangeClosed(0, finer)
                    .mapToObj(coarser -> correlation(coarser, finer))
                    .toList());
        }
        return new Weighting(correlations, byGroup);
    }

    /** 0 if either level is constant. */
    private double correlation(int coarser, int finer) {
        JointMoments joint = samples.pooled(Groups.id(coarser, finer)).orElseThrow();
        double covariance = 0;
        for (double part : joint.covariance(mean.component())[0]) {
            covariance += part;
        }
        double spread = Math.sqrt(joint.values(0).variance(mean.component()))
                * Math.sqrt(joint.values(finer - coarser).variance(mean.component()));
        return spread > 0 ? Math.max(-1, Math.min(1, covariance / spread)) : 0;
    }

    /** Unlike the telescoping sum, this does not mind levels in other units, or ones that differ much. */
    @Override
    public List<Warning> warnings(LevelRange range) {
        List<Warning> warnings = new ArrayList<>(errors().warnings(range));
        warnings.removeIf(warning -> List.of("LevelsUnlike", "LevelsNotCoupled", "LevelsInconsistent")
                .contains(warning.reason()));
        int finest = range.finest();
        if (samples.joint(finest) < Math.max(3, leastJoint)) {
            return warnings;
        }
        boolean isWarned =
                warnings.stream().anyMatch(warning -> warning.reason().equals("HighKurtosis"));
        boolean hasUnseenTail = IntStream.rangeClosed(0, finest)
                .anyMatch(level -> GroupCovariances.hasUnseenTail(mean, Term.of(level, 0)));
        if (!isWarned && leastJoint > 0 && (hasUnseenTail || freedom(range) < ENOUGH_FREEDOM)) {
            warnings.add(Warning.of(
                    "HighKurtosis",
                    "A few samples of %s carry most of the variance between its levels, so the weights gain little and the error is itself uncertain. Ask for a tighter target, or smooth the output.",
                    mean.name()));
        }
        double best = IntStream.range(0, finest)
                .mapToDouble(level -> Math.abs(correlation(level, finest)))
                .max()
                .orElse(1);
        if (best < USEFUL_CORRELATION && mean.effects(Term.alone(finest)).varies()) {
            warnings.add(Warning.of(
                    "LevelsNotCoupled",
                    "No level has a correlation above %.2f with level %d in %s, so they save little. Every level must use the same random input in the same way.",
                    best,
                    finest,
                    mean.name()));
        }
        return warnings;
    }
}

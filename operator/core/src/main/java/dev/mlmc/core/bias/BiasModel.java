package dev.mlmc.core.bias;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The bias that is left if sampling stops at a level: the sum of all later corrections.
 *
 * <p>With steps h_l and a bias c h^p, the corrections beyond level L add up to m_L / ((h_{L−1} / h_L)^p − 1). Giles takes
 * that with a fitted p and halving steps ("Multilevel Monte Carlo methods", Acta Numerica 24, 2015, section 3.1). But fine
 * levels have few samples, and an order from them is rough. So this averages over many {@link ErrorExpansion}s, one for each
 * reading of the {@link Steps}, each of the {@link OrderPrior} and each {@link Regime}, weighed by Bayes' rule. The bias that
 * it states is the root mean square over all of them, so doubt about the order counts as error.
 */
public final class BiasModel {
    /** The weight of a stated order before any sample, and that below which it counts as contradicted. */
    private static final double TRUST_IN_ORDER = 0.99;

    private static final double DISTRUST = 0.1;
    /** Expansions with less than this share of the likeliest one's weight are left out. */
    private static final double UNLIKELY = 1e-4;
    /** The chance that the bias is below its lower bound. */
    private static final double RISK = 0.003;

    private record Weighted(ErrorExpansion expansion, double weight, boolean isStated) {}

    private final List<Correction> corrections;
    private final List<Weighted> expansions = new ArrayList<>();
    private final Convergence convergence;
    /** By finest level and removed share. */
    private final Map<List<Double>, Double> biases = new HashMap<>();

    private final Map<List<Double>, Double> lowerBounds = new HashMap<>();
    private final Map<List<Double>, Double> products = new HashMap<>();

    /**
     * Fits the corrections of consecutive levels, of which there must be one at least.
     *
     * @param readings as {@link Steps#candidates} gives them
     * @param statedOrder null if there is none
     */
    public BiasModel(List<Steps> readings, @Nullable Double statedOrder, List<Correction> corrections) {
        this.corrections = corrections;
        Decay decay = new Decay(readings.get(0), corrections);
        boolean falls = !decay.isAbsent();
        int start = falls ? decay.peak() : last().level();
        List<Weighted> all = new ArrayList<>();
        for (Steps steps : readings) {
            Decay own = new Decay(steps, corrections);
            double weight = steps.weight() * (statedOrder == null ? 1 : 1 - TRUST_IN_ORDER);
            for (int at = 0; at < OrderPrior.ALL.size(); at++) {
                double order = OrderPrior.ALL.get(at);
                add(all, steps, order, start, weight * OrderPrior.weight(steps, at) * own.support(order, start), false);
            }
        }
        if (statedOrder != null) {
            add(all, readings.get(0), statedOrder, start, TRUST_IN_ORDER * decay.support(statedOrder, start), true);
        }
        keepLikely(all);
        boolean isContradicted = statedOrder != null
                && (weightOfStated() < DISTRUST || departsFrom(readings.get(0), statedOrder, start));
        if (isContradicted) {
            all.removeIf(Weighted::isStated);
            keepLikely(all);
        }
        long sure = corrections.stream()
                .filter(one -> one.level() >= start && one.least() > 0)
                .count();
        Convergence.Basis fitted = sure > 1 ? Convergence.Basis.FITTED : Convergence.Basis.ASSUMED;
        Convergence.Basis basis = isContradicted
                ? Convergence.Basis.CONTRADICTED
                : statedOrder != null ? Convergence.Basis.STATED : fitted;
        convergence = describe(
                readings,
                statedOrder,
                falls ? basis : Convergence.Basis.NONE,
                falls ? decay.witness() : OptionalInt.of(0));
    }

    /** Until {@link #keepLikely}, weights are logarithms. */
    private void add(List<Weighted> all, Steps steps, double order, int start, double weight, boolean isStated) {
        double[][] terms = ErrorExpansion.terms(steps, order, start);
        for (Regime regime : Regime.ALL) {
            if (!isStated || !regime.equals(Regime.MASKED)) {
                ErrorExpansion expansion = new ErrorExpansion(steps, order, terms, regime, corrections, start);
                all.add(new Weighted(
                        expansion, Math.log(weight * regime.weight()) + expansion.logLikelihood(), isStated));
            }
        }
    }

    private void keepLikely(List<Weighted> all) {
        double best = Double.NEGATIVE_INFINITY;
        for (Weighted one : all) {
            best = Math.max(best, one.weight());
        }
        double sum = 0;
        for (Weighted one : all) {
            sum += Math.exp(one.weight() - best);
        }
        expansions.clear();
        for (Weighted one : all) {
            double share = Math.exp(one.weight() - best);
            if (share >= UNLIKELY) {
                expansions.add(new Weighted(one.expansion(), share / sum, one.isStated()));
            }
        }
    }

    private double weightOfStated() {
        return expansions.stream()
                .filter(Weighted::isStated)
                .mapToDouble(Weighted::weight)
                .sum();
    }

    /** A second term can explain much away. This asks only whether the two finest sure corrections fall as stated. */
    private boolean departsFrom(Steps steps, double order, int start) {
        List<Correction> sure = corrections.stream()
                .filter(one -> one.level() >= start && one.least() > 0)
                .toList();
        if (sure.size() < 2) {
            return false;
        }
        Correction coarser = sure.get(sure.size() - 2);
        Correction finer = sure.get(sure.size() - 1);
        double stated = Math.log(steps.correction(coarser.level(), order) / steps.correction(finer.level(), order));
        double noise = Math.hypot(coarser.error() / coarser.mean(), finer.error() / finer.mean());
        return Math.abs(Math.log(Math.abs(coarser.mean() / finer.mean())) - stated)
                > 0.35 * Math.abs(stated) + Correction.SURE * noise;
    }

    /** The data cannot tell readings with the same steps apart, so the first stands unless another is far likelier. */
    private Convergence describe(
            List<Steps> readings, @Nullable Double statedOrder, Convergence.Basis basis, OptionalInt witness) {
        Convergence likeliest =
                new Convergence(readings.get(0), Objects.requireNonNullElse(statedOrder, 1.0), basis, witness);
        double most = basis == Convergence.Basis.STATED ? Double.POSITIVE_INFINITY : 0;
        for (Steps steps : readings) {
            double weight = 0;
            double logOrder = 0;
            for (Weighted one : expansions) {
                if (one.expansion().steps().equals(steps)) {
                    weight += one.weight();
                    logOrder += one.weight() * Math.log(one.expansion().order());
                }
            }
            if (weight > 4 * most) {
                most = weight;
                likeliest = new Convergence(steps, Math.exp(logOrder / weight), basis, witness);
            }
        }
        return likeliest;
    }

    public Convergence convergence() {
        return convergence;
    }

    /**
     * The root mean square of the bias. If the corrections do not fall, it assumes that they start to now.
     *
     * @param removed how many more times the finest level's correction is counted
     */
    public double bias(int finest, double removed) {
        return biases.computeIfAbsent(List.of((double) finest, removed), key -> rootMeanSquare(finest, removed));
    }

    private double rootMeanSquare(int finest, double removed) {
        double sum = 0;
        for (Weighted one : expansions) {
            ErrorExpansion.Belief belief = one.expansion().bias(finest, removed);
            sum += one.weight() * (belief.mean() * belief.mean() + belief.variance());
        }
        return expansions.isEmpty() || Double.isNaN(sum) ? Double.POSITIVE_INFINITY : Math.sqrt(sum);
    }

    /**
     * The expected product of the bias with the sampling error of the corrections above {@code base}. It averages to 0 over
     * all runs, but not over those that stop: a run is likeliest to stop when its corrections came out too small.
     */
    public double biasTimesSamplingError(int base, int finest, double removed) {
        return products.computeIfAbsent(List.of((double) base, (double) finest, removed), key -> {
            double sum = 0;
            for (Weighted one : expansions) {
                sum += one.weight() * one.expansion().biasTimesShortfall(base, finest, removed);
            }
            return Double.isFinite(sum) ? sum : 0;
        });
    }

    /** A value below which no more samples will bring {@link #bias}. */
    public double lowerBound(int finest, double removed) {
        return lowerBounds.computeIfAbsent(List.of((double) finest, removed), key -> least(finest, removed));
    }

    private double least(int finest, double removed) {
        double bias = bias(finest, removed);
        if (bias == 0 || Double.isInfinite(bias)) {
            return 0;
        }
        List<ErrorExpansion.Belief> beliefs = new ArrayList<>();
        expansions.forEach(one -> beliefs.add(one.expansion().bias(finest, removed)));
        double low = Math.log(bias) - 40;
        double high = Math.log(bias);
        while (high - low > 0.05) {
            double middle = (low + high) / 2;
            if (chanceBelow(beliefs, Math.exp(middle)) < RISK) {
                low = middle;
            } else {
                high = middle;
            }
        }
        // Doubt about the order stays if the corrections are already sharp, since only a new level could remove it.
        double leverage = corrections.size() > 1 ? 2.5 : 1;
        double sharpness =
                last().mean() == 0 ? 0 : 1 - leverage * Correction.SURE * last().error() / Math.abs(last().mean());
        return Math.max(Math.exp(low), finest <= last().level() ? 0.99 * sharpness * bias : 0);
    }

    private double chanceBelow(List<ErrorExpansion.Belief> beliefs, double size) {
        double chance = 0;
        for (int at = 0; at < beliefs.size(); at++) {
            double deviation = Math.sqrt(beliefs.get(at).variance()) + Double.MIN_NORMAL;
            double mean = Math.abs(beliefs.get(at).mean());
            chance += expansions.get(at).weight()
                    * (normal((size - mean) / deviation) - normal((-size - mean) / deviation));
        }
        return chance;
    }

    /** The logistic curve nearest to the normal distribution function; its heavier tails err on the safe side. */
    private static double normal(double score) {
        return 1 / (1 + Math.exp(-1.702 * score));
    }

    private Correction last() {
        return corrections.get(corrections.size() - 1);
    }
}

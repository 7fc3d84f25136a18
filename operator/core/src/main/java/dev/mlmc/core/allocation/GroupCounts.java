package dev.mlmc.core.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The best real-valued counts of a {@link GroupProblem}: those of {@link GroupBarrier}, scaled to meet the goal exactly. */
final class GroupCounts {
    /** Groups are left out while that adds no more than this share to the variance. */
    private static final double UNNOTICED = 1e-3;

    /** No search for a multiple takes a larger step. */
    private static final double WIDEST = 1e30;

    private final GroupProblem problem;
    private final GroupLoads loads;

    /** The new samples, by offer. */
    private final double[] samples;

    /** Null if there is nothing to choose. */
    private final @Nullable GroupBarrier dual;

    private GroupCounts(GroupProblem problem, GroupLoads loads, double precision) {
        this.problem = problem;
        this.loads = loads;
        double[] even = loads.offers.stream()
                .mapToDouble(offer -> 1 / offer.load() / loads.offers.size())
                .toArray();
        boolean isBudgeted = problem.goal() instanceof Goal.Within;
        boolean isSettled = problem.goal() instanceof Goal.Counts
                || even.length == 0
                || problem.shortfall(problem.certainCounts()) <= (isBudgeted ? 0 : 1);
        double[] guess = isSettled ? even : scaled(even, 1);
        if (isSettled || !(problem.shortfall(counts(guess)) < (isBudgeted ? Double.POSITIVE_INFINITY : 2))) {
            dual = null;
            samples = new double[even.length];
        } else {
            double scale = isBudgeted ? problem.squaredError(counts(guess)) : largestLoad(guess);
            dual = new GroupBarrier(problem, loads, counts(guess), scale, precision);
            samples = scaled(dual.samples(), precision);
        }
    }

    /** To a relative precision, without new samples of some groups. */
    static GroupCounts solve(GroupProblem problem, Set<Integer> leftOut, double precision) {
        boolean isUnlimited = problem.goal() instanceof Goal.Within limits
                && Double.isInfinite(limits.seconds())
                && Double.isInfinite(limits.slotSeconds());
        GroupProblem bounded = isUnlimited ? problem.with(new Goal.Counts()) : problem;
        return new GroupCounts(bounded, new GroupLoads(bounded, leftOut), precision);
    }

    /** The multiple of some samples that spends the budget, or the least one that meets the tolerance. */
    private double[] scaled(double[] shape, double precision) {
        if (problem.goal() instanceof Goal.Within) {
            double factor = Double.POSITIVE_INFINITY;
            for (int i = 0; i < loads.busy.length; i++) {
                factor = Math.min(factor, (1 - loads.busy[i]) / load(shape, i));
            }
            return times(shape, factor);
        }
        // The barrier's samples are nearly right already, so the search widens from 1.
        boolean isEnough = suffices(shape, 1);
        double near = 1;
        double far = 1;
        for (double step = 1 + precision; step < WIDEST; step *= step) {
            far = isEnough ? near / step : near * step;
            if (suffices(shape, far) != isEnough) {
                break;
            }
            near = far;
        }
        double low = Math.min(near, far);
        double high = Math.max(near, far);
        while (high > low * (1 + precision)) {
            double factor = Math.sqrt(low * high);
            if (suffices(shape, factor)) {
                high = factor;
            } else {
                low = factor;
            }
        }
        return times(shape, high);
    }

    private boolean suffices(double[] shape, double factor) {
        return problem.shortfall(counts(times(shape, factor))) <= 1;
    }

    private static double[] times(double[] values, double factor) {
        return Arrays.stream(values).map(value -> factor * value).toArray();
    }

    private double load(double[] byOffer, int limit) {
        double load = 0;
        for (int o = 0; o < byOffer.length; o++) {
            load += byOffer[o] * loads.offers.get(o).loads()[limit];
        }
        return load;
    }

    private double largestLoad(double[] byOffer) {
        double largest = 0;
        for (int i = 0; i < loads.busy.length; i++) {
            largest = Math.max(largest, loads.busy[i] + load(byOffer, i));
        }
        return largest;
    }

    private double[] counts(double[] byOffer) {
        double[] counts = problem.certainCounts();
        for (int o = 0; o < byOffer.length; o++) {
            counts[loads.offers.get(o).group()] += byOffer[o];
        }
        return counts;
    }

    /** By group, with the samples done. A barrier leaves a trace on every group, which this takes away. */
    double[] counts() {
        double[] counts = counts(samples);
        double most = problem.shortfall(counts) * (1 + UNNOTICED);
        for (int g = 0; dual != null && g < counts.length; g++) {
            double count = counts[g];
            if (count > 0 && problem.groups().get(g).certain() == 0) {
                counts[g] = 0;
                counts[g] = problem.shortfall(counts) <= most ? 0 : count;
            }
        }
        return counts;
    }

    /** By output: how much a unit of its variance counts. They sum to 1. */
    double[] importance() {
        double[] importance = new double[problem.outputs().size()];
        Arrays.setAll(importance, k -> dual == null ? 1 : dual.importance(k));
        return times(importance, 1 / Arrays.stream(importance).sum());
    }

    /** Whether the goal needs more than the least counts, and more can help. */
    boolean addsSamples() {
        return dual != null;
    }

    /** No plan has a lower wall time, or cost, or under a budget a lower error. */
    double bound() {
        if (problem.goal() instanceof Goal.Within) {
            return Math.sqrt(dual == null ? problem.squaredError(counts(samples)) : Math.max(0, dual.bound()));
        }
        return dual == null ? 0 : Math.max(0, dual.bound());
    }

    /** With a group's index in place of the level. */
    Optimum optimum() {
        List<Problem.Capacity> pools = problem.pools();
        List<Map<String, Double>> byGroup = new ArrayList<>();
        for (int g = 0; g < problem.groups().size(); g++) {
            Map<String, Double> byPool = new LinkedHashMap<>();
            pools.forEach(pool -> byPool.put(pool.name(), 0.0));
            byGroup.add(byPool);
        }
        double[] work = pools.stream()
                .mapToDouble(pool -> SlotAvailability.of(pool).work(Double.POSITIVE_INFINITY))
                .toArray();
        List<GroupLoads.Offer> bought = new ArrayList<>(loads.offers);
        bought.addAll(loads.owed);
        for (int o = 0; o < bought.size(); o++) {
            GroupLoads.Offer offer = bought.get(o);
            GroupProblem.Group group = problem.groups().get(offer.group());
            double count = o < samples.length ? samples[o] : (double) (group.least() - group.done());
            byGroup.get(offer.group()).merge(pools.get(offer.pool()).name(), count, Double::sum);
            work[offer.pool()] += count * offer.slotSeconds();
        }
        Map<String, Double> weights = new LinkedHashMap<>();
        double wallSeconds = 0;
        for (int p = 0; p < work.length; p++) {
            wallSeconds =
                    Math.max(wallSeconds, work[p] / Math.max(1, pools.get(p).slots()));
            if (dual != null && loads.areByPool) {
                weights.put(pools.get(p).name(), dual.weight(p));
            }
        }
        double rmse = Math.sqrt(problem.squaredError(counts(samples)));
        return new Optimum(
                0, byGroup.size() - 1, byGroup, wallSeconds, Arrays.stream(work).sum(), rmse, weights, bound());
    }
}

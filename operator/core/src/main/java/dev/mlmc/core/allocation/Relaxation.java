package dev.mlmc.core.allocation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The H-MLMC optimum with real-valued counts, on any number of pools, by column generation. Weights on the pools give
 * an allocation and a lower bound ({@link Demand}); the best mix of the allocations so far gives an upper bound and the
 * next weights ({@link Blend}). Variance is convex, so every mix meets the tolerance.
 *
 * @param demand the prices that prove the bound
 * @param samples the new samples, by level and pool
 * @param bound no plan has a lower wall time or, under a budget, a lower squared error
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
record Relaxation(Demand demand, double[][] samples, double bound) {
    /** The steps for each limit in which the gap must halve. If it does not, rounding has had the last word. */
    private static final int PATIENCE = 10;

    private static final int MOST_BUDGET_STEPS = 20;

    /**
     * Solves to a relative precision, from given weights.
     *
     * @param cutoff the bound above which the caller has no use for the answer
     * @return null if the goal cannot be met, or not within the cutoff
     */
    static @Nullable Relaxation solve(Supply supply, double[] weights, double precision, double cutoff) {
        Demand demand = new Demand(supply, weights);
        if (!supply.span.isBudgeted()) {
            return balance(demand, supply.span.allowance(), precision, cutoff);
        }
        // Each bound on the error is a tolerance whose best weights give a tighter bound, until the loads fit.
        Relaxation best = null;
        for (int step = 0; step < MOST_BUDGET_STEPS; step++) {
            double variance = demand.solve(supply.span.finest(), demand.resource());
            double bound = variance + supply.span.squaredBias();
            if (bound > cutoff || Double.isInfinite(bound)) {
                return null;
            }
            Relaxation balanced = balance(demand, variance * (1 + Span.ROUNDING), precision, Double.MAX_VALUE);
            if (balanced == null) {
                return best;
            }
            best = new Relaxation(balanced.demand, balanced.samples, bound);
            demand = balanced.demand;
            if (balanced.bound <= 1 + precision) {
                break;
            }
        }
        return best;
    }

    private static @Nullable Relaxation balance(Demand first, double allowance, double precision, double cutoff) {
        Supply supply = first.supply;
        Blend blend = new Blend(supply.limits());
        List<double[][]> allocations = new ArrayList<>();
        Demand best = first;
        double bound = -1;
        double milestone = Double.POSITIVE_INFINITY;
        int patience = PATIENCE * supply.limits();
        // The pull of the best weights so far. It keeps prices above zero, and damps a search that more pools make
        // wilder.
        double damping = Math.max(0.2, 1 - 2.0 / supply.span.pools());
        for (Demand demand = first; ; ) {
            double cost = demand.leastCost(allowance);
            if (cost > cutoff || Double.isInfinite(cost)) {
                return null;
            }
            if (cost > bound) {
                best = demand;
                bound = cost;
            }
            double[][] samples = demand.purchases();
            if (cost == 0) {
                return new Relaxation(demand, samples, 0);
            }
            allocations.add(samples);
            blend.add(loads(supply, samples));
            double gap = blend.load() / bound - 1;
            if (gap < milestone / 2) {
                milestone = gap;
                patience = PATIENCE * supply.limits();
            }
            if (gap <= precision || --patience == 0) {
                return new Relaxation(best, mix(allocations, blend.shares()), bound);
            }
            double[] weights = blend.weights();
            for (int i = 0; i < weights.length; i++) {
                weights[i] += damping * (best.weights[i] - weights[i]);
            }
            demand = new Demand(supply, weights);
        }
    }

    private static double[] loads(Supply supply, double[][] samples) {
        double[] loads = supply.busyLoads();
        int pools = supply.span.pools();
        for (int p = 0; p < pools; p++) {
            double work = 0;
            for (int l = supply.span.base(); l < samples.length; l++) {
                work += samples[l][p] * supply.work[l][p];
            }
            loads[p] += work * supply.timeLoad(p);
            loads[pools] += work * supply.workLoad();
        }
        return loads;
    }

    private static double[][] mix(List<double[][]> allocations, double[] shares) {
        double[][] first = allocations.get(0);
        double[][] mix = new double[first.length][first[0].length];
        for (int k = 0; k < shares.length; k++) {
            for (int l = 0; shares[k] > 0 && l < mix.length; l++) {
                for (int p = 0; p < mix[l].length; p++) {
                    mix[l][p] += shares[k] * allocations.get(k)[l][p];
                }
            }
        }
        return mix;
    }
}

package dev.mlmc.core.allocation;

import java.util.Arrays;

/**
 * The problem with its limits weighted into one, which puts a price on every sample. That is classical MLMC: a level
 * buys where it is cheapest, and its count is a common factor times sqrt(variance / price), held between its bounds.
 * For any weights the result is a bound on the real problem, by Lagrangian duality.
 *
 * <p>One of variance and cost is the <i>resource</i>, which the goal limits, and the other is the <i>objective</i>.
 */
final class Demand {
    private static final int MOST_STEPS = 200;
    private static final double PRECISION = 1e-15;

    final Supply supply;
    final double[] weights;
    /** By level: the pools that can run it, cheapest first. */
    final int[][] order;
    /** By level: the counts that the last call of {@link #solve} chose. */
    final double[] counts;

    private final Span span;
    private final double[][] price;
    private final double[][] root;
    private final double[] variance;
    private final double[] done;
    private final double[] most;
    /** By level: the pool that one more sample would come from, or -1 if the count is held at a bound. */
    private final int[] margin;

    private final double busyCost;

    Demand(Supply supply, double[] weights) {
        this.supply = supply;
        this.weights = weights;
        span = supply.span;
        int levels = span.finest() + 1;
        order = new int[levels][];
        price = new double[levels][span.pools()];
        root = new double[levels][span.pools()];
        variance = new double[levels];
        done = new double[levels];
        most = new double[levels];
        counts = new double[levels];
        margin = new int[levels];
        double[] rates = new double[span.pools()];
        for (int p = 0; p < rates.length; p++) {
            rates[p] = weights[p] * supply.timeLoad(p) + weights[rates.length] * supply.workLoad();
        }
        for (int l = span.base(); l < levels; l++) {
            price(l, rates);
        }
        double[] busy = supply.busyLoads();
        double sum = 0;
        for (int i = 0; i < busy.length; i++) {
            sum += weights[i] * busy[i];
        }
        busyCost = sum;
    }

    private void price(int level, double[] rates) {
        variance[level] = span.variance(level);
        done[level] = span.done(level);
        double reach = done[level];
        int[] pools = new int[rates.length];
        int size = 0;
        for (int p = 0; p < rates.length; p++) {
            if (supply.room[level][p] > 0) {
                price[level][p] = Math.max(1e-200, rates[p] * supply.work[level][p]);
                root[level][p] = Math.sqrt(variance[level]) / Math.sqrt(price[level][p]);
                reach += supply.room[level][p];
                int at = size++;
                for (; at > 0 && price[level][pools[at - 1]] > price[level][p]; at--) {
                    pools[at] = pools[at - 1];
                }
                pools[at] = p;
            }
        }
        order[level] = size == pools.length ? pools : Arrays.copyOf(pools, size);
        most[level] = Math.min(span.most()[level], reach);
    }

    /** The most samples that a level can end with. */
    double most(int level) {
        return most[level];
    }

    /** The price of a level's cheapest sample. */
    double price(int level) {
        return order[level].length == 0 ? Double.POSITIVE_INFINITY : price[level][order[level][0]];
    }

    /** All of the resource that new samples may use. */
    double resource() {
        return span.isBudgeted() ? Math.max(0, 1 - busyCost) * (1 + Span.ROUNDING) : span.allowance();
    }

    /** The part of the objective that no choice of counts changes. */
    double fixedObjective() {
        return span.isBudgeted() ? span.squaredBias() : busyCost;
    }

    /** No plan has a lower wall time or, under a budget, a lower squared error. */
    double bound() {
        return fixedObjective() + solve(span.finest(), resource());
    }

    double resource(int level, double count) {
        return span.isBudgeted() ? cost(level, count) : variance(level, count);
    }

    double objective(int level, double count) {
        return span.isBudgeted() ? variance(level, count) : cost(level, count);
    }

    /** The least objective of the levels up to one, with so much of the resource. Infinite if it is too little. */
    double solve(int top, double resource) {
        return solve(top, resource, span.isBudgeted());
    }

    /** The least cost of all levels at so much variance, whatever the goal. */
    double leastCost(double allowance) {
        return busyCost + solve(span.finest(), allowance, false);
    }

    private double solve(int top, double resource, boolean budgeted) {
        double sum = 0;
        for (int l = span.base(); l <= top; l++) {
            if (span.least()[l] > most[l]) {
                return Double.POSITIVE_INFINITY;
            }
            sum += order[l].length == 0 ? 0 : Math.sqrt(variance[l]) * Math.sqrt(price(l));
        }
        double frugal = budgeted ? 0 : Double.MAX_VALUE;
        if (!(used(top, frugal, budgeted) <= resource)) {
            return Double.POSITIVE_INFINITY;
        }
        if (used(top, Double.MAX_VALUE - frugal, budgeted) > resource) {
            findFactor(top, resource, budgeted, budgeted ? resource / sum : sum / resource);
        }
        double objective = 0;
        for (int l = span.base(); l <= top; l++) {
            objective += budgeted ? variance(l, counts[l]) : cost(l, counts[l]);
        }
        return objective;
    }

    /** Cost is piecewise linear in the factor, and variance in its inverse, so a step within a piece is exact. */
    private void findFactor(int top, double resource, boolean budgeted, double guess) {
        double low = 1e-150;
        double high = 1e150;
        double factor = guess;
        for (int step = 0; step < MOST_STEPS && high > low * (1 + PRECISION); step++) {
            factor = factor > low && factor < high ? factor : Math.sqrt(low) * Math.sqrt(high);
            double excess = used(top, factor, budgeted) - resource;
            double moving = 0;
            for (int l = span.base(); l <= top; l++) {
                if (margin[l] >= 0) {
                    moving += budgeted ? price[l][margin[l]] * counts[l] : variance[l] / counts[l];
                }
            }
            if (Math.abs(excess) <= PRECISION * Math.max(resource, moving)) {
                return;
            }
            if ((excess > 0) == budgeted) {
                high = factor;
            } else {
                low = factor;
            }
            factor *= budgeted ? (moving - excess) / moving : moving / (moving - excess);
        }
        used(top, budgeted ? low : high, budgeted);
    }

    /** Sets the counts for a factor, and returns the resource that they use. */
    private double used(int top, double factor, boolean budgeted) {
        double used = 0;
        for (int l = top; l >= span.base(); l--) {
            double count = done[l];
            int last = -1;
            for (int p : order[l]) {
                double wanted = factor * root[l][p];
                double full = count + supply.room[l][p];
                if (wanted < full) {
                    last = wanted > count ? p : -1;
                    count = Math.max(count, wanted);
                    break;
                }
                count = full;
            }
            counts[l] = Math.max(span.least()[l], Math.min(most[l], count));
            margin[l] = counts[l] == count ? last : -1;
            used += budgeted ? cost(l, counts[l]) : variance(l, counts[l]);
        }
        return used;
    }

    private double variance(int level, double count) {
        return variance[level] == 0 ? 0 : variance[level] / count;
    }

    private double cost(int level, double count) {
        double cost = 0;
        double left = count - done[level];
        for (int p : order[level]) {
            double taken = Math.min(left, supply.room[level][p]);
            cost += taken * price[level][p];
            left -= taken;
        }
        return cost;
    }

    /** By level and pool: the new samples that the last counts stand for. */
    double[][] purchases() {
        double[][] bought = new double[counts.length][span.pools()];
        for (int l = span.base(); l < counts.length; l++) {
            double left = counts[l] - done[l];
            for (int p : order[l]) {
                bought[l][p] = Math.min(left, supply.room[l][p]);
                left -= bought[l][p];
            }
        }
        return bought;
    }
}

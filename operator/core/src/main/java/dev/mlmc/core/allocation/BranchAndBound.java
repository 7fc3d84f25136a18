package dev.mlmc.core.allocation;

/**
 * Pauli and Arbenz's search over whole counts, finest level first. The bound at a node relaxes the coarser levels. It
 * is convex in the node's count, so the search walks out both ways from the real optimum until the bound passes the
 * best plan. With several pools a sample costs its dual price, and each leaf is packed to learn its true wall time.
 */
final class BranchAndBound {
    /** A packing costs about as much as this many nodes. */
    private static final int LEAF_EFFORT = 20;

    private final Span span;
    private final Demand demand;
    private final double precision;
    private final double[] counts;
    private Packing best;
    private long effort;

    /** Prepares to search a span for better than the best so far, visiting no more than so many nodes. */
    BranchAndBound(Rounding rounding, Packing best, double precision, long effort) {
        span = rounding.span();
        double deadline = span.isBudgeted() ? span.secondsLimit() : best.objective() * (1 + Rounding.TIE);
        demand = new Demand(new Supply(span, deadline), rounding.weights());
        counts = new double[span.finest() + 1];
        this.best = best;
        this.precision = precision;
        this.effort = effort;
    }

    Packing search() {
        branch(span.finest(), demand.resource(), demand.fixedObjective());
        return best;
    }

    /** Whether the search has shown that the span holds nothing better. Splits and widths are not branched on. */
    boolean isProof() {
        for (int l = span.base(); l <= span.finest(); l++) {
            Cost cost = span.pools() == 1 ? span.costs()[l][0] : null;
            if (cost == null || cost.widest(span.slots(0)) > cost.width()) {
                return false;
            }
        }
        return effort > 0;
    }

    private void branch(int level, double left, double spent) {
        if (spent + demand.solve(level, left) > cutoff()) {
            return;
        }
        if (level == span.base()) {
            leaf(spent);
            return;
        }
        double down = Math.floor(demand.counts[level]);
        double up = down + 1;
        double below = bound(level, down, left, spent);
        double above = bound(level, up, left, spent);
        while (effort > 0 && Math.min(below, above) <= cutoff()) {
            double count = below < above ? down-- : up++;
            counts[level] = count;
            branch(level - 1, left - demand.resource(level, count), spent + demand.objective(level, count));
            if (below < above) {
                below = bound(level, down, left, spent);
            } else {
                above = bound(level, up, left, spent);
            }
        }
    }

    private double bound(int level, double count, double left, double spent) {
        effort--;
        boolean useless = span.variance(level) == 0 && count > span.least()[level];
        return useless || count < span.least()[level] || count > demand.most(level)
                ? Double.POSITIVE_INFINITY
                : spent + Rounding.outlook(demand, level, count, left);
    }

    private void leaf(double spent) {
        double real = demand.counts[span.base()];
        double whole = span.isBudgeted() ? Math.floor(real * (1 + Rounding.TIE)) : Math.ceil(real * (1 - Rounding.TIE));
        if (spent + demand.objective(span.base(), whole) <= cutoff()) {
            effort -= (long) LEAF_EFFORT * span.pools() * span.pools() * (span.isBudgeted() ? span.pools() : 1);
            Packing packing = new Rounding(span.fixing(counts), precision).search(cutoff());
            if (packing != null && packing.beats(best)) {
                best = packing;
            }
        }
    }

    private double cutoff() {
        return best.objective() * (1 + Rounding.TIE);
    }
}

package dev.mlmc.core.allocation;

import org.jspecify.annotations.Nullable;

/**
 * Whole samples for one span. Given a deadline, the relaxation says what fits, and the levels are rounded and packed
 * finest first, so that each coarser one makes up for those before it. Without a budget, bisection finds the deadline.
 */
final class Rounding {
    /** Objectives closer than this, as a share, count as equal. */
    static final double TIE = 1e-12;

    /** Above this count, rounding up wastes too little to weigh against rounding down. */
    private static final double MANY = 200;

    /** The factor by which one step of spending what is left raises a count. */
    private static final double TOP_UP = 1.25;

    private final Span span;
    private final double precision;
    private double[] weights;
    private double bound;

    /** Prepares a search that stops within a relative precision. */
    Rounding(Span span, double precision) {
        this.span = span;
        this.precision = precision;
        Supply supply = new Supply(span, span.secondsLimit());
        weights = supply.evenWeights();
        bound = Math.max(span.isBudgeted() ? 0 : span.shortestSeconds(), new Demand(supply, weights).bound());
    }

    Span span() {
        return span;
    }

    /** No plan of this span has a lower objective. Searching tightens it. */
    double bound() {
        return bound;
    }

    /** The best weights found so far. */
    double[] weights() {
        return weights;
    }

    /** Starts from the weights of a like span, which often show at once that this one is no better. */
    void borrow(double[] others) {
        weights = others;
    }

    /** The best packing found with an objective of at most a cutoff, if any. */
    @Nullable
    Packing search(double cutoff) {
        if (bound > cutoff || Double.isInfinite(bound)) {
            return null;
        }
        if (span.isBudgeted()) {
            return spend(cutoff);
        }
        Packing best = attempt(cutoff);
        double low = bound;
        double deadline = low * (1 + TIE);
        while (best != null && best.wallSeconds() > low * (1 + precision)) {
            Packing packing = attempt(deadline);
            if (packing != null && packing.wallSeconds() < best.wallSeconds()) {
                best = packing;
            } else {
                low = deadline;
            }
            low = Math.max(Math.max(low, bound), best.wallSeconds() * TIE);
            deadline = Math.sqrt(low) * Math.sqrt(best.wallSeconds());
        }
        return best;
    }

    private @Nullable Packing attempt(double deadline) {
        Relaxation relaxed = relax(deadline, deadline);
        if (relaxed == null) {
            bound = Math.max(bound, deadline);
            return null;
        }
        // What ends by the deadline is bound by this relaxation, and all else by the deadline.
        bound = Math.max(bound, relaxed.bound());
        return pack(relaxed, deadline, span.allowance());
    }

    private @Nullable Relaxation relax(double deadline, double cutoff) {
        Supply supply = new Supply(span, deadline);
        double[] start = supply.evenWeights();
        for (int i = 0; i < start.length; i++) {
            // A weight that one deadline drove to nothing may matter at the next.
            start[i] = weights[i] + precision * (start[i] - weights[i]);
        }
        Relaxation relaxed = Relaxation.solve(supply, start, Math.max(1e-9, precision * precision), cutoff);
        if (relaxed != null) {
            weights = relaxed.demand().weights;
        }
        return relaxed;
    }

    private @Nullable Packing spend(double cutoff) {
        Relaxation relaxed = relax(span.secondsLimit(), cutoff);
        if (relaxed == null) {
            bound = Math.max(bound, cutoff);
            return null;
        }
        bound = Math.max(bound, relaxed.bound());
        Demand demand = relaxed.demand();
        Packing best = null;
        // Whole samples leave gaps on the slots, which starve the coarse levels unless the fine ones plan on less.
        for (double reserve = 0; reserve < 1; reserve = Math.max(2 * reserve, 1.0 / 256)) {
            Packing packing = pack(relaxed, span.secondsLimit(), demand.resource() * (1 - reserve));
            if (packing != null) {
                topUp(packing, demand);
                best = packing.beats(best) ? packing : best;
                if (best != null && best.objective() * (1 - 2 * reserve) <= bound * (1 + 2 * precision)) {
                    break;
                }
            }
        }
        best = best == null ? fromLeast(demand) : best;
        return best != null && best.objective() <= cutoff ? best : null;
    }

    private @Nullable Packing fromLeast(Demand demand) {
        Packing packing = new Packing(span, span.secondsLimit());
        for (int l = span.finest(); l >= span.base(); l--) {
            packing.fill(l, demand.order[l], span.least()[l]);
            if (packing.counts[l] < span.least()[l]) {
                return null;
            }
        }
        topUp(packing, demand);
        return packing;
    }

    /** Gives what is left of a budget, step by step, to the level that gains most for its price. */
    private void topUp(Packing packing, Demand demand) {
        boolean[] full = new boolean[span.finest() + 1];
        while (true) {
            int best = -1;
            double greatest = 0;
            for (int l = span.base(); l < full.length; l++) {
                double gain = span.variance(l, packing.counts[l]) / (packing.counts[l] + 1) / demand.price(l);
                if (!full[l] && gain > greatest) {
                    best = l;
                    greatest = gain;
                }
            }
            if (best < 0) {
                return;
            }
            double wanted = Math.ceil(packing.counts[best] * TOP_UP);
            packing.fill(best, demand.order[best], Math.min(wanted, demand.most(best)));
            full[best] = packing.counts[best] < wanted;
        }
    }

    private @Nullable Packing pack(Relaxation relaxed, double deadline, double resource) {
        Demand demand = relaxed.demand();
        Packing packing = new Packing(span, deadline);
        double left = resource;
        for (int l = span.finest(); l >= span.base(); l--) {
            if (Double.isInfinite(demand.solve(l, left))) {
                return null;
            }
            double count = round(demand, l, left);
            double[] split = relaxed.samples()[l];
            double all = 0;
            for (double part : split) {
                all += part;
            }
            for (int p = 0; all > 0 && p < split.length; p++) {
                double share = Math.floor((count - span.done(l)) * (split[p] / all));
                packing.add(l, p, Math.min(share, count - packing.counts[l]));
            }
            packing.fill(l, demand.order[l], count);
            if (packing.counts[l] < span.least()[l]) {
                return null;
            }
            left -= demand.resource(l, packing.counts[l]);
        }
        return span.isBudgeted() || left >= 0 ? packing : null;
    }

    /** The whole count, next to the real one just solved for, that leaves the coarser levels best off. */
    private double round(Demand demand, int level, double left) {
        double down = Math.floor(demand.counts[level]);
        double up = Math.ceil(demand.counts[level]);
        if (level == span.base() && !span.isBudgeted()) {
            double count = Math.max(span.least()[level], down);
            while (span.variance(level, count) > left && count < demand.most(level)) {
                count = Math.max(count + 1, Math.nextUp(count));
            }
            return count;
        }
        if (down == up || down > MANY) {
            return span.isBudgeted() ? down : up;
        }
        return outlook(demand, level, down, left) < outlook(demand, level, up, left) ? down : up;
    }

    /** The least objective of a level with this count and of all coarser ones. */
    static double outlook(Demand demand, int level, double count, double left) {
        return demand.objective(level, count) + demand.solve(level - 1, left - demand.resource(level, count));
    }
}

package dev.mlmc.core.method;

import dev.mlmc.core.estimation.Effects;
import dev.mlmc.core.estimation.Quantity;
import dev.mlmc.core.estimation.Term;
import dev.mlmc.core.spec.Budget;
import dev.mlmc.core.spec.Tolerance;
import java.util.Arrays;
import java.util.List;

/**
 * Larger pilots against skewed corrections, which look converged in a handful of samples. Every level gets more where that
 * is cheap, and a level whose skew is beyond doubt gets more even where it is not.
 */
final class SkewPilots {
    /** The rare large values that a pilot should show. */
    private static final double RARE_VALUES = 20;

    /** A kurtosis this many of its standard errors above a normal law's is beyond doubt. */
    private static final double SURE = 3;

    private final Evidence evidence;
    private final PilotPolicy policy;
    private final Affordable affordable;

    /** By level; negative until it is asked for. */
    private final long[] known;

    SkewPilots(Evidence evidence, PilotPolicy policy, Affordable affordable) {
        this.evidence = evidence;
        this.policy = policy;
        this.affordable = affordable;
        known = new long[evidence.last() + 1];
        Arrays.fill(known, -1);
    }

    /** Rare inputs that make a correction large are likely to make the value large too, so the coarsest level follows. */
    long samples(int level) {
        int finest = level == evidence.base() ? Math.min(level + 2, evidence.sampled()) : level;
        long most = own(level);
        for (int finer = level + 1; finer <= finest; finer++) {
            most = Math.max(most, own(finer));
        }
        return most;
    }

    private long own(int level) {
        if (known[level] < 0) {
            boolean isFree = !Double.isFinite(evidence.spec().budget().slotSeconds());
            // A power of two, so that it does not creep up as the run ends.
            known[level] = isFree && affordable.costs().isKnown(level) ? Long.highestOneBit((long) wanted(level)) : 0;
        }
        return known[level];
    }

    private double wanted(int level) {
        Situation now = evidence.situation();
        Budget budget = evidence.spec().budget();
        double longest = policy.cheapShare() * budget.seconds();
        double usual = PilotPolicy.entry(policy.cheapSamples(), level - evidence.base());
        double most = policy.skewFactor() * usual;
        double rare = forRareValues(level, 0);

        double cheapSeconds = Math.min(longest, Math.max(policy.cheapSeconds(), policy.cheapShare() * now.seconds()));
        double cheap = Math.min(
                Math.max(usual, Math.min(most, rare)),
                affordable.samples(level, cheapSeconds, Double.POSITIVE_INFINITY));
        if (!(rare > 0)) {
            return cheap;
        }
        double fairSeconds = Math.min(longest, policy.skewShare() * now.seconds());
        double sure = Math.min(
                Math.min(most, forRareValues(level, SURE)),
                affordable.samples(level, fairSeconds, policy.skewShare() * now.slotSeconds()));
        return Math.max(cheap, sure);
    }

    /**
     * The samples that show enough of a correction's rare large values, or of those of the level below.
     *
     * @param errors how many of its standard errors under a normal law are taken off a kurtosis
     */
    private double forRareValues(int level, double errors) {
        double excess = 0;
        for (Aim aim : level > evidence.base() ? evidence.aims() : List.<Aim>of()) {
            // What rare values hide on this level is a part of the bias of the one below.
            if (level > evidence.base() + 2
                    && aim.measure() != Tolerance.Measure.SPREAD
                    && aim.estimator().bias(level - 1) < policy.slightBias() * aim.allowed()) {
                continue;
            }
            Quantity quantity = aim.estimator().quantity();
            for (int near = Math.max(evidence.base() + 1, level - 1); quantity.isSampled() && near <= level; near++) {
                Effects own = quantity.effects(Term.of(near, evidence.base()));
                excess = Math.max(
                        excess,
                        own.kurtosis().orElse(3) - 3 - errors * Math.sqrt(24.0 / (double) Math.max(1, own.count())));
            }
        }
        return RARE_VALUES * excess;
    }
}

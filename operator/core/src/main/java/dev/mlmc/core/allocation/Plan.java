package dev.mlmc.core.allocation;

import java.util.List;

/**
 * Whole samples still to compute. Times count the work under way and the new work.
 *
 * @param base the coarsest level in use
 * @param finest the finest level in use
 * @param shares the new samples; a level and pool without any is left out
 * @param meetsGoal false if no choice meets the goal, in which case this is the nearest useful plan, or an empty one
 * @param gap how far the objective may be above the optimum, as a share of it
 */
public record Plan(
        int base,
        int finest,
        List<Share> shares,
        double wallSeconds,
        double slotSeconds,
        double rmse,
        boolean meetsGoal,
        double gap) {
    public Plan {
        shares = List.copyOf(shares);
    }

    /** The new samples of one level on one pool, and the slots that each takes. */
    public record Share(int level, String pool, long samples, int width) {}

    /** The new samples of a level on all pools. */
    public long samples(int level) {
        return shares.stream()
                .filter(share -> share.level() == level)
                .mapToLong(Share::samples)
                .sum();
    }
}

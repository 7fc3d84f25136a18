package dev.mlmc.core.method;

import java.util.List;

/**
 * How many samples a level gets whatever the target. Lists start at the coarsest level in use, and their last entry
 * repeats.
 *
 * @param samples what a level needs before its moments are believed
 * @param budgetShare the most of a budget that one level's pilot may take, beyond its first samples
 * @param cheapSamples what a level gets instead if that is cheap, since skewed corrections look converged in a handful
 * @param cheapSeconds the wall time that is always cheap
 * @param cheapShare the share of the run's time so far that is cheap too
 * @param leastSearch the samples that the search for a rare event takes whatever they cost
 * @param searchSamples those that it takes if they are done within the next
 * @param searchSeconds the longest wall time of a search on one level
 * @param quickSearchSeconds the wall time that it takes however many samples that is
 * @param searchGrowth the factor by which a search outruns the samples that have finished
 * @param tailFactor the factor by which a heavy tail gets more samples than it seems to need, within the quick search
 * @param correctionWork the work that each of the first two corrections spends on tails and searches, over the coarsest level's
 * @param skewFactor the most by which a skewed correction's cheap pilot grows
 * @param skewShare the share of the work so far that it may take if it is not cheap
 * @param slightBias it does not grow above a level whose bias is below this share of the tolerance
 */
public record PilotPolicy(
        List<Integer> samples,
        double budgetShare,
        List<Integer> cheapSamples,
        double cheapSeconds,
        double cheapShare,
        double leastSearch,
        double searchSamples,
        double searchSeconds,
        double quickSearchSeconds,
        double searchGrowth,
        double tailFactor,
        double correctionWork,
        double skewFactor,
        double skewShare,
        double slightBias) {
    static final PilotPolicy DEFAULT = new PilotPolicy(
            List.of(32, 16, 4, 2),
            0.125,
            List.of(128, 128, 64, 32, 16, 8),
            0.1,
            0.005,
            300,
            500_000,
            600,
            2,
            4,
            6,
            2,
            16,
            0.4,
            0.25);

    /** The pilot of the best linear estimator, on all levels together. */
    public static long jointSamples() {
        return Pilots.joint(DEFAULT);
    }

    /** The entry of one of the lists for a level that is so far above the coarsest in use. */
    static int entry(List<Integer> byLevel, int above) {
        return byLevel.get(Math.min(above, byLevel.size() - 1));
    }

    /** For variances that are known. */
    static final PilotPolicy NONE = new PilotPolicy(List.of(0), 0, List.of(0), 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
}

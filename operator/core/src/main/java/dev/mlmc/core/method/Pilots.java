package dev.mlmc.core.method;

import dev.mlmc.core.estimation.Errors;
import dev.mlmc.core.estimation.LevelRange;
import dev.mlmc.core.spec.Hierarchy;
import dev.mlmc.core.spec.StudySpec;
import dev.mlmc.core.spec.Tolerance;
import dev.mlmc.core.statistics.Replicates;
import java.util.List;

/** The samples that each level gets before its figures are believed. */
public final class Pilots {
    private final Evidence evidence;
    private final StudySpec spec;
    private final Affordable affordable;
    private final SkewPilots skew;
    private final PilotPolicy policy;

    Pilots(Evidence evidence) {
        this.evidence = evidence;
        spec = evidence.spec();
        affordable = new Affordable(spec, evidence.costs().byLevel());
        policy = evidence.situation().knowledge().pilots();
        skew = new SkewPilots(evidence, policy, affordable);
    }

    /** Whether the coarsest level has enough samples to plan with, and every aim has an error. */
    public boolean hasVariance() {
        long count = evidence.count(evidence.base());
        return count >= believed(evidence.base()) / 2
                && count >= needed()
                && !isSearching()
                && evidence.joint() >= joint() * 3 / 4;
    }

    /** The pilot of all levels together, which only the best linear estimator needs. */
    long joint() {
        return spec.grouped() ? joint(policy) : 0;
    }

    static long joint(PilotPolicy policy) {
        return policy.samples().get(0);
    }

    /** The pilot of a level. */
    public long samples(int level) {
        // An h-statistic of order four needs four samples.
        long floor = spec.outputs().quasiRandom()
                ? Replicates.COPIES
                : spec.outputs().arePlain() ? 0 : 4;
        return Math.max(floor, believed(level));
    }

    /** A pilot must leave most of a small budget for the other levels. */
    private long believed(int level) {
        // The variance of an unlike model cannot be predicted from the one below, so each is piloted as a first
        // correction is.
        boolean isModel = spec.hierarchy().kind() == Hierarchy.Kind.MODELS;
        int whole = entry(policy.samples(), isModel ? Math.min(level, evidence.base() + 1) : level);
        if (!spec.budget().isLimited()) {
            return whole;
        }
        double share = policy.budgetShare();
        double within = affordable.samples(
                level, share * spec.budget().seconds(), share * spec.budget().slotSeconds());
        return (long) Math.min(whole, Math.max(level > evidence.base() + 1 ? 1 : 2, within));
    }

    /** The pilot, raised where that is cheap, and while something that decides the error is hardly seen yet. */
    long least(int level) {
        int base = evidence.base();
        long least = Math.max(samples(level), skew.samples(level));
        if (level == base) {
            least = Math.max(least, Math.max(needed(), spec.target().minSamples()));
        }
        if (level > base && level <= evidence.sampled() && evidence.isFallInDoubt()) {
            least = Math.max(least, Long.highestOneBit(2 * fewestCorrections()));
        }
        if (level > Math.min(base + 2, evidence.required()) || evidence.count(base) < samples(base)) {
            return least;
        }
        // What is rare may differ on finer levels, or show only there. So they look for it too, with a like share of
        // the work.
        double wanted = isSearching()
                ? Math.min(searchLimit(), policy.searchGrowth() * (double) Long.highestOneBit(evidence.count(base)))
                : Math.max((double) needed(), forTails());
        double share = policy.correctionWork() * affordable.slotSeconds(base) / affordable.slotSeconds(level);
        return Math.max(least, (long) (wanted * (level == base ? 1 : Math.min(1, share))));
    }

    /** Doubling from the fewest keeps one level from running ahead of those that it is compared with. */
    private long fewestCorrections() {
        long fewest = Long.MAX_VALUE;
        for (int level = evidence.base() + 1; level <= evidence.sampled(); level++) {
            fewest = Math.min(fewest, evidence.count(level));
        }
        return fewest;
    }

    /** A heavy tail shows only a part of its kurtosis at first, so it gets more samples where they are quick. */
    private double forTails() {
        int base = evidence.base();
        double seconds = Math.min(
                policy.quickSearchSeconds(),
                policy.budgetShare() * spec.budget().seconds());
        double quick = affordable.samples(
                base, seconds, policy.budgetShare() * spec.budget().slotSeconds());
        double most = 0;
        for (Aim aim : evidence.aims()) {
            Errors errors = aim.estimator().errors();
            double wanted = errors.samplesWanted(new LevelRange(base, evidence.sampled()));
            double more = errors.isFlat()
                    ? 0
                    : Math.min(quick, policy.tailFactor() * (wanted - entry(policy.samples(), base)));
            most = Math.max(most, Math.max(Math.min(wanted, searchLimit()), more));
        }
        return Math.min(
                most,
                affordable.samples(
                        base,
                        policy.budgetShare() * spec.budget().seconds(),
                        policy.budgetShare() * spec.budget().slotSeconds()));
    }

    /** Whether every level up to this one has its least samples. */
    public boolean areDone(int finest) {
        for (int level = evidence.base(); level <= finest; level++) {
            if (evidence.count(level) < least(level)) {
                return false;
            }
        }
        return evidence.joint() >= joint();
    }

    /** The samples of the coarsest level without which an aim has no error, as far as that can be told. */
    private long needed() {
        double most = 0;
        for (Aim aim : evidence.aims()) {
            double own = aim.estimator().errors().samplesNeeded();
            most = Double.isFinite(own) && aim.measure() != Tolerance.Measure.SPREAD ? Math.max(most, own) : most;
        }
        return (long) Math.min(most, 0x1p56);
    }

    /** Whether an aim waits for its first event. Without a target, that matters only if nothing else varies. */
    boolean isSearching() {
        return spec.target().measures(Tolerance.Measure.SPREAD)
                ? spec.target().counts().isEmpty() && evidence.aims().stream().allMatch(Aim::awaitsEvent)
                : evidence.aims().stream().anyMatch(Aim::awaitsEvent);
    }

    /** Whether that search has gone as far as is cheap. With a budget, it goes on until the budget is spent. */
    boolean isSearchOver() {
        return isSearching()
                && evidence.count(evidence.base())
                        >= (long) Math.max(searchLimit(), (double) spec.target().minSamples());
    }

    private double searchLimit() {
        if (spec.budget().isLimited() && isSearching()) {
            return 0x1p56;
        }
        int base = evidence.base();
        double quick = affordable.samples(base, policy.quickSearchSeconds(), Double.POSITIVE_INFINITY);
        double patient = affordable.samples(base, policy.searchSeconds(), Double.POSITIVE_INFINITY);
        return Math.max(policy.leastSearch(), Math.min(patient, Math.max(policy.searchSamples(), quick)));
    }

    private int entry(List<Integer> byLevel, int level) {
        return PilotPolicy.entry(byLevel, level - evidence.base());
    }
}

package dev.mlmc.core.cost;

import dev.mlmc.core.spec.Pool;
import dev.mlmc.core.spec.Prior;
import dev.mlmc.core.spec.StudySpec;
import java.util.List;

/**
 * The chance q that the machine loses an attempt, by level and pool. A finished sample then costs 1 / (1 − q) attempts.
 *
 * <p>A level without a record of its own gets q = 1 − exp(−h C), from its cost C and the pool's losses h per slot second.
 * With restart files every τ seconds, a sample of T seconds has 1 − (1 − q)^(τ / T) in place of q.
 *
 * <p>Reference: S. Pauli and P. Arbenz, "Determining optimal multilevel Monte Carlo parameters with application to
 * fault tolerance", Computers and Mathematics with Applications 70 (2015), section 7 and equations 16 and 17.
 *
 * <p>Departures: they carry the losses of the finest sampled level to the next. Here the rate is fitted to all levels
 * of a pool, and a level's own record takes over as it grows.
 */
final class LossRates {
    /** The attempts that the pool's overall loss rate is worth beside a level's own record. */
    private static final double POOL_RATE_WEIGHT = 2;

    private static final double MOST_LOSS = 0.999;

    private final StudySpec spec;
    private final Tallies tallies;
    private final List<Prior> exact;
    private final double[] hazards;

    /** A level's failure rate is not measured where {@code exact} has one. */
    LossRates(StudySpec spec, Tallies tallies, List<Prior> exact) {
        this.spec = spec;
        this.tallies = tallies;
        this.exact = exact;
        hazards = spec.pools().stream().mapToDouble(this::fitHazard).toArray();
    }

    /** For a sample that costs so much at its least width. */
    double of(int level, int pool, double slotSeconds) {
        double seconds = slotSeconds / spec.pools().get(pool).width(level);
        return withRestarts(withoutRestarts(level, pool, slotSeconds), level, seconds);
    }

    /** A sample with restart files is a chain of short ones, and a loss undoes one link. */
    private double withRestarts(double lossRate, int level, double seconds) {
        double link = spec.failurePolicy().secondsAtRisk(level);
        return link < seconds ? -Math.expm1(Math.log1p(-lossRate) * link / seconds) : lossRate;
    }

    /** The pool's hazard over the length of one sample, corrected by the level's own record once batches are single. */
    private double withoutRestarts(int level, int pool, double slotSeconds) {
        double given = spec.levels().get(level).failureRate();
        if (exact.get(level).failureRate() > 0) {
            return given;
        }
        double expected = Math.max(given, -Math.expm1(-hazards[pool] * slotSeconds));
        double lost = 0;
        double attempts = 0;
        for (Tally tally : tallies.of(level, spec.pools().get(pool).name())) {
            lost += (double) tally.lost();
            attempts += (double) (tally.lost() + tally.timed());
        }
        return Math.min(MOST_LOSS, (lost + POOL_RATE_WEIGHT * expected) / (attempts + POOL_RATE_WEIGHT));
    }

    /** Losses per slot second. The first is not counted: early in a run, one loss would look like a storm. */
    private double fitHazard(Pool pool) {
        long lost = 0;
        double exposure = 0;
        for (int level = 0; level < spec.levels().size(); level++) {
            for (Tally tally : tallies.of(level, pool.name())) {
                lost += tally.lost();
                exposure += tally.slotSeconds();
            }
        }
        return lost > 1 && exposure > 0 ? (double) (lost - 1) / exposure : 0;
    }
}

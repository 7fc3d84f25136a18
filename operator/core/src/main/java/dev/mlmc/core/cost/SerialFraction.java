package dev.mlmc.core.cost;

import dev.mlmc.core.spec.Pool;
import dev.mlmc.core.spec.StudySpec;

/** The share of a sample's time that more slots do not shorten, in Amdahl's law. */
final class SerialFraction {
    private static final double ASSUMED = 0.1;

    private SerialFraction() {}

    /** Amdahl's law through the narrowest and widest timings of the finest level that has two. */
    static double fit(StudySpec spec, Tallies tallies, Pool pool) {
        for (int level = spec.levels().size() - 1; level >= 0; level--) {
            Tally narrow = null;
            Tally wide = null;
            for (Tally tally : tallies.of(level, pool.name())) {
                if (tally.weightedSeconds() > 0) {
                    narrow = narrow == null ? tally : narrow;
                    wide = tally;
                }
            }
            if (narrow != null && wide != null && narrow.width() < wide.width()) {
                double narrowShare = (double) pool.width(level) / narrow.width();
                double wideShare = (double) pool.width(level) / wide.width();
                double parallel = (narrow.secondsPerSample() - wide.secondsPerSample()) / (narrowShare - wideShare);
                double serial = Math.max(0, wide.secondsPerSample() - parallel * wideShare);
                return parallel <= 0 ? 1 : serial / (serial + parallel);
            }
        }
        return ASSUMED;
    }
}

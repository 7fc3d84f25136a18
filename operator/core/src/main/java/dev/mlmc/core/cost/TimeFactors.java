package dev.mlmc.core.cost;

import java.util.Arrays;

/** The latest run times of one pool, each over the mean of its kind. They are soon measured again, so not saved. */
final class TimeFactors {
    private static final int KEPT = 512;
    /** The samples that make a mean worth dividing by. */
    private static final int LEAST_TIMED = 8;

    private final double[] factors = new double[KEPT];
    private long count;

    /** Notes a batch, given the record before it. A batch evens out its samples' times, which is undone here. */
    void add(Tally before, long samples, double seconds) {
        if (before.timed() >= LEAST_TIMED * samples && before.weightedSeconds() > 0) {
            double excess = seconds / (double) samples / before.secondsPerSample() - 1;
            factors[(int) (count++ % KEPT)] = Math.max(0, 1 + excess * Math.sqrt((double) samples));
        }
    }

    double[] latest() {
        return Arrays.copyOf(factors, (int) Math.min(count, KEPT));
    }
}

package dev.mlmc.core.cost;

/**
 * The record of one level on one pool at one width.
 *
 * @param samples those that counted towards the estimate
 * @param timed those that were timed, which includes audits
 * @param weight the timed samples, each weighted by its rank, so that a slow warm-up fades
 * @param weightedSeconds their time, weighted alike
 * @param batches the batches that finished
 * @param lost the batches that the machine lost
 * @param slotSeconds all the time spent, on lost and cancelled batches too
 */
public record Tally(
        int level,
        String pool,
        int width,
        long samples,
        long timed,
        double weight,
        double weightedSeconds,
        long batches,
        long lost,
        double slotSeconds) {

    static Tally empty(int level, String pool, int width) {
        return new Tally(level, pool, width, 0, 0, 0, 0, 0, 0, 0);
    }

    Tally finished(long count, long counted, double seconds) {
        double fade = (double) timed / (double) (timed + count);
        return new Tally(
                level,
                pool,
                width,
                samples + counted,
                timed + count,
                weight * fade + (double) count,
                weightedSeconds * fade + seconds,
                batches + 1,
                lost,
                slotSeconds + seconds * width);
    }

    Tally wasted(double seconds, boolean wasLost) {
        long losses = lost + (wasLost ? 1 : 0);
        return new Tally(
                level,
                pool,
                width,
                samples,
                timed,
                weight,
                weightedSeconds,
                batches,
                losses,
                slotSeconds + seconds * width);
    }

    double secondsPerSample() {
        return weightedSeconds / weight;
    }
}

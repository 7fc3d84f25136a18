package dev.mlmc.sdk.random;

import java.util.random.RandomGenerator;

/** One sample's draws in order. A uniform or a normal number takes exactly one. */
final class SampleStream implements RandomGenerator {
    private final long key;
    private long draw;

    SampleStream(long key) {
        this.key = key;
    }

    @Override
    public long nextLong() {
        return LevelRandomness.mix(key + LevelRandomness.drawKey(draw++));
    }

    @Override
    public double nextDouble() {
        return LevelRandomness.open(nextLong());
    }

    @Override
    public double nextGaussian() {
        return Ziggurat.normal(nextLong());
    }

    @Override
    public double nextGaussian(double mean, double standardDeviation) {
        return mean + standardDeviation * nextGaussian();
    }
}

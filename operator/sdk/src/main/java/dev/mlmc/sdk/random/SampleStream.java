package dev.mlmc.sdk.random;

import java.util.random.RandomGenerator;

/** One sample's draws in order. A uniform, normal or exponential number takes exactly one. */
final class SampleStream implements RandomGenerator {
    private final LevelRandomness level;
    private final long index;
    private long draw;

    SampleStream(LevelRandomness level, long index) {
        this.level = level;
        this.index = index;
    }

    @Override
    public long nextLong() {
        return level.word(index, draw++);
    }

    @Override
    public double nextDouble() {
        return Words.open(nextLong());
    }

    @Override
    public double nextGaussian() {
        return Ziggurat.NORMAL.sample(nextLong());
    }

    @Override
    public double nextGaussian(double mean, double standardDeviation) {
        return mean + standardDeviation * nextGaussian();
    }

    @Override
    public double nextExponential() {
        return Math.abs(Ziggurat.LAPLACE.sample(nextLong()));
    }
}

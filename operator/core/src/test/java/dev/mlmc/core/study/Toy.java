package dev.mlmc.core.study;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** A model with a known answer: level l yields x + 2^-l (1 + y), with x and y standard normal, so the limit is 0. */
record Toy(Value value, Seconds seconds) {
    static final Toy SMOOTH =
            new Toy((level, random) -> random.nextGaussian() + Math.pow(2, -level) * (1 + random.nextGaussian() / 4));

    interface Value {
        double of(int level, RandomGenerator random);
    }

    interface Seconds {
        double of(int level, String pool, double value);
    }

    Toy(Value value) {
        this(value, (level, pool, any) -> 0.001 * Math.pow(2, level));
    }

    Toy taking(Seconds other) {
        return new Toy(value, other);
    }

    double at(long seed, int sampleLevel, long index, int level) {
        long key = new SplittableRandom(seed * 64 + sampleLevel).nextLong();
        return value.of(level, new SplittableRandom(new SplittableRandom(key + index).nextLong()));
    }

    double bruteForce(long seed, int... counts) {
        double sum = 0;
        for (int level = 0; level < counts.length; level++) {
            for (int index = 0; index < counts[level]; index++) {
                double coarse = level == 0 ? 0 : at(seed, level, index, level - 1);
                sum += (at(seed, level, index, level) - coarse) / counts[level];
            }
        }
        return sum;
    }
}

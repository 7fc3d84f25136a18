package dev.mlmc.sdk.random;

import java.util.Objects;
import java.util.random.RandomGenerator;

/**
 * The random input of one level's samples.
 *
 * <p>Draw j of sample i is {@code mix(key(i) + key(j))}, with the SplitMix64 finaliser (Steele, Lea and Flood, 2014) as
 * the mixing function. There is no state to set up, and any draw of any sample can be had directly. Within a run, the
 * key is a bijection of (level, index), so no two samples share their input. Draws from 0 up are the model's; negative
 * ones are kept for declared inputs.
 */
public final class LevelRandomness {
    public static final int MAX_LEVELS = 32;

    private static final int INDEX_BITS = 58;
    private static final long GOLDEN = 0x9e3779b97f4a7c15L;
    private static final long FIRST_FACTOR = 0xbf58476d1ce4e5b9L;
    private static final long SECOND_FACTOR = 0x94d049bb133111ebL;
    private static final long MERSENNE_31 = Integer.MAX_VALUE;

    private final long runKey;
    private final int level;

    public LevelRandomness(long runSeed, int level) {
        this.runKey = mix(mix(runSeed + GOLDEN) + GOLDEN);
        this.level = Objects.checkIndex(level, MAX_LEVELS);
    }

    /** A generator over the sample's draws 0, 1, 2 and so on. */
    public RandomGenerator stream(long index) {
        return new SampleStream(sampleKey(index));
    }

    /** One draw of one sample, strictly between 0 and 1. */
    public double uniform(long index, long draw) {
        return open(mix(sampleKey(index) + drawKey(draw)));
    }

    /** One draw of one sample, standard normal. */
    public double normal(long index, long draw) {
        return Ziggurat.normal(mix(sampleKey(index) + drawKey(draw)));
    }

    /** As {@link #uniform}, for consecutive samples. */
    public void uniforms(long first, int size, long draw, double[] out) {
        long drawKey = drawKey(draw);
        for (int i = 0; i < size; i++) {
            out[i] = open(mix(sampleKey(first + i) + drawKey));
        }
    }

    /** As {@link #normal}, for consecutive samples. */
    public void normals(long first, int size, long draw, double[] out) {
        long drawKey = drawKey(draw);
        for (int i = 0; i < size; i++) {
            out[i] = Ziggurat.normal(mix(sampleKey(first + i) + drawKey));
        }
    }

    /** One draw of consecutive samples, exponential with mean 1. */
    public void exponentials(long first, int size, long draw, double[] out) {
        uniforms(first, size, draw, out);
        for (int i = 0; i < size; i++) {
            out[i] = -StrictMath.log(out[i]);
        }
    }

    /** A seed of 63 bits for a simulator's own generator, never repeated within a run. */
    public long seed(long index) {
        return permute(code(index), 63);
    }

    /**
     * A seed from 1 to 2^31 - 2, never repeated within a run.
     *
     * @throws IllegalArgumentException past 2^30 samples on level 0, or about 2^25 on another
     */
    public int seed31(long index) {
        long capacity = level == 0 ? 1L << 30 : (1L << 25) - 2;
        if (index >= capacity) {
            throw new IllegalArgumentException("31 bits seed only " + capacity + " samples of level " + level);
        }
        // Walking the cycle until it is back in range keeps the map one to one.
        long seed = 1 + index + (level == 0 ? 0 : (1L << 30) + ((long) level << 25));
        do {
            seed = permute(seed, 31);
        } while (seed == 0 || seed == MERSENNE_31);
        return (int) seed;
    }

    private long code(long index) {
        return ((long) level << INDEX_BITS) + index;
    }

    private long sampleKey(long index) {
        return mix(code(index) * GOLDEN + runKey);
    }

    private long permute(long value, int bits) {
        long mask = -1L >>> (64 - bits);
        long x = (value * GOLDEN + mix(runKey)) & mask;
        x = ((x ^ (x >>> (bits / 2))) * FIRST_FACTOR + runKey) & mask;
        x = ((x ^ (x >>> (bits / 2))) * SECOND_FACTOR) & mask;
        return x ^ (x >>> (bits / 2));
    }

    static long drawKey(long draw) {
        return mix(draw * GOLDEN + FIRST_FACTOR);
    }

    static long mix(long value) {
        long x = (value ^ (value >>> 30)) * FIRST_FACTOR;
        x = (x ^ (x >>> 27)) * SECOND_FACTOR;
        return x ^ (x >>> 31);
    }

    static double open(long word) {
        return ((double) (word >>> 12) + 0.5) * 0x1p-52;
    }
}

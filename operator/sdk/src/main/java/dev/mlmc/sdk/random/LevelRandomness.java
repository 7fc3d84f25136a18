package dev.mlmc.sdk.random;

import java.util.Objects;
import java.util.random.RandomGenerator;

/**
 * The random input of one level's samples.
 *
 * <p>Each draw of each sample is one 64-bit word, computed from seed, level, draw and index with no state to set up. A
 * draw may be read as a uniform, a normal or an exponential number, but these are not independent of each other. Draws
 * from 0 up are the model's; negative ones follow the {@link Sampling}, and declared inputs take them from -1 down. Every JVM and CPU gives the same bits, one at
 * a time or in bulk.
 */
public final class LevelRandomness {
    public static final int MAX_LEVELS = 32;

    private static final int INDEX_BITS = 58;
    private static final long MERSENNE_31 = Integer.MAX_VALUE;

    private final long runKey;
    private final long levelKey;
    private final int level;
    private final int sobolDimensions;

    public LevelRandomness(long runSeed, int level) {
        this(runSeed, level, Sampling.RANDOM);
    }

    public LevelRandomness(long runSeed, int level, Sampling sampling) {
        this.sobolDimensions = sampling == Sampling.SOBOL ? Sobol.DIMENSIONS : 0;
        this.level = Objects.checkIndex(level, MAX_LEVELS);
        this.runKey = Words.key(Words.key(runSeed, 1), 1);
        this.levelKey = Words.key(runKey, level + 1L);
    }

    /**
     * A generator over the sample's draws 0, 1, 2 and so on. Its {@code nextLong}, {@code nextDouble},
     * {@code nextGaussian} and {@code nextExponential} are the same on every JVM; the other methods are the JDK's.
     */
    public RandomGenerator stream(long index) {
        return new SampleStream(this, index);
    }

    /** One draw of one sample, strictly between 0 and 1. */
    public double uniform(long index, long draw) {
        return Words.open(word(index, draw));
    }

    /** One draw of one sample, standard normal. */
    public double normal(long index, long draw) {
        return isSobol(draw) ? Sobol.normal(word(index, draw)) : Ziggurat.NORMAL.sample(word(index, draw));
    }

    /** As {@link #uniform}, for consecutive samples. */
    public void uniforms(long first, int size, long draw, double[] out) {
        long key = Words.key(levelKey, draw);
        for (int i = 0; i < size; i++) {
            out[i] = Words.open(word(key, first + i, draw));
        }
    }

    /** As {@link #normal}, for consecutive samples. */
    public void normals(long first, int size, long draw, double[] out) {
        long key = Words.key(levelKey, draw);
        if (isSobol(draw)) {
            for (int i = 0; i < size; i++) {
                out[i] = Sobol.normal(Sobol.word(key, (int) (-1 - draw), first + i));
            }
        } else {
            ZigguratColumn.fill(Ziggurat.NORMAL, key, first, size, out);
        }
    }

    /** One draw of consecutive samples, exponential with mean 1. */
    public void exponentials(long first, int size, long draw, double[] out) {
        if (isSobol(draw)) {
            for (int i = 0; i < size; i++) {
                out[i] = -StrictMath.log(uniform(first + i, draw));
            }
            return;
        }
        ZigguratColumn.fill(Ziggurat.LAPLACE, Words.key(levelKey, draw), first, size, out);
        for (int i = 0; i < size; i++) {
            out[i] = Math.abs(out[i]);
        }
    }

    /** As {@link #normal}, for consecutive draws of one sample, from a first of 0 or more. */
    public void normalDraws(long index, long firstDraw, int count, double[] out) {
        for (int i = 0; i < count; i++) {
            out[i] = Ziggurat.NORMAL.sample(Words.word(Words.key(levelKey, firstDraw + i), index));
        }
    }

    /** A seed of 63 bits for a simulator's own generator, never repeated within a run. */
    public long seed(long index) {
        return permute(((long) level << INDEX_BITS) + index, 63);
    }

    /**
     * A seed from 1 to 2^31 - 2, never repeated within a run.
     *
     * @throws IllegalArgumentException past 2^30 samples on level 0, or about 2^25 on another
     */
    public int seed31(long index) {
        long capacity = seed31Capacity();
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

    /** Whether {@link #seed31} reaches as far as this sample. */
    public boolean hasSeed31(long index) {
        return index < seed31Capacity();
    }

    private long seed31Capacity() {
        return level == 0 ? 1L << 30 : (1L << 25) - 2;
    }

    long word(long index, long draw) {
        return word(Words.key(levelKey, draw), index, draw);
    }

    private long word(long key, long index, long draw) {
        return isSobol(draw) ? Sobol.word(key, (int) (-1 - draw), index) : Words.word(key, index);
    }

    private boolean isSobol(long draw) {
        return draw < 0 && draw >= -sobolDimensions;
    }

    private long permute(long value, int bits) {
        long mask = -1L >>> (64 - bits);
        long x = (value * Words.GOLDEN + Words.mix(runKey)) & mask;
        x = ((x ^ (x >>> (bits / 2))) * Words.FIRST_FACTOR + runKey) & mask;
        x = ((x ^ (x >>> (bits / 2))) * Words.SECOND_FACTOR) & mask;
        return x ^ (x >>> (bits / 2));
    }
}

package dev.mlmc.sdk.random;

/**
 * Random 64-bit words.
 *
 * <p>A draw has a key, and its words over the samples are a SplitMix64 sequence (Steele, Lea and Flood, 2014) that
 * starts at the key. The key is added again between the two multiplications, so that two draws differ even where their
 * sequences overlap.
 */
final class Words {
    static final long GOLDEN = 0x9e3779b97f4a7c15L;
    static final long FIRST_FACTOR = 0xbf58476d1ce4e5b9L;
    static final long SECOND_FACTOR = 0x94d049bb133111ebL;

    private Words() {}

    /** The key of a parent's nth child: of a run's level, or of a level's draw. */
    static long key(long parent, long n) {
        return mix(n * GOLDEN + parent);
    }

    static long word(long key, long index) {
        return mix(index * GOLDEN + key, key);
    }

    static long mix(long value) {
        return mix(value, 0);
    }

    static long mix(long value, long key) {
        long x = (value ^ (value >>> 30)) * FIRST_FACTOR;
        x = ((x ^ (x >>> 27)) + key) * SECOND_FACTOR;
        return x ^ (x >>> 31);
    }

    /** A number strictly between 0 and 1. */
    static double open(long word) {
        return ((double) (word >>> 12) + 0.5) * 0x1p-52;
    }
}

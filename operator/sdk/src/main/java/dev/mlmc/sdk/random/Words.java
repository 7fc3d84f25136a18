package dev.mlmc.sdk.random;

/**
 * Random 64-bit words, and one thread's room to make many at once in loops that the JIT vectorises.
 *
 * <p>A draw has a key, and its words over the samples are a SplitMix64 sequence (Steele, Lea and Flood, 2014) that
 * starts at the key. The key is added again between the two multiplications, so that two draws differ even where their
 * sequences overlap.
 */
final class Words {
    static final int CAPACITY = 1024;
    static final long GOLDEN = 0x9e3779b97f4a7c15L;
    static final long FIRST_FACTOR = 0xbf58476d1ce4e5b9L;
    static final long SECOND_FACTOR = 0x94d049bb133111ebL;

    private static final ThreadLocal<Words> LOCAL = ThreadLocal.withInitial(Words::new);

    /** Multiples of GOLDEN. JDK 17 vectorises a load from a table, but not arithmetic on the loop counter. */
    private static final long[] STRIDES = new long[CAPACITY];

    static {
        for (int i = 0; i < CAPACITY; i++) {
            STRIDES[i] = i * GOLDEN;
        }
    }

    final long[] values = new long[CAPACITY];

    /** Room to note positions among the values. */
    final int[] marked = new int[CAPACITY];

    int size;

    private Words() {}

    static Words ofThisThread() {
        return LOCAL.get();
    }

    void acrossSamples(long key, long first, int size) {
        this.size = size;
        long start = first * GOLDEN + key;
        long[] words = values;
        for (int i = 0; i < size; i++) {
            words[i] = mix(STRIDES[i] + start, key);
        }
    }

    void acrossDraws(long levelKey, long index, long firstDraw, int size) {
        this.size = size;
        long start = firstDraw * GOLDEN + levelKey;
        long offset = index * GOLDEN;
        long[] words = values;
        for (int i = 0; i < size; i++) {
            words[i] = mix(STRIDES[i] + start);
        }
        for (int i = 0; i < size; i++) {
            words[i] = mix(words[i] + offset, words[i]);
        }
    }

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

    private static long mix(long value, long key) {
        long x = (value ^ (value >>> 30)) * FIRST_FACTOR;
        x = ((x ^ (x >>> 27)) + key) * SECOND_FACTOR;
        return x ^ (x >>> 31);
    }

    /** A number strictly between 0 and 1. */
    static double open(long word) {
        return ((double) (word >>> 12) + 0.5) * 0x1p-52;
    }
}

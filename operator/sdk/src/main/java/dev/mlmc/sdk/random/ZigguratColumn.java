package dev.mlmc.sdk.random;

/**
 * One draw of consecutive samples, with the bits that {@link Ziggurat#sample} gives them one by one.
 *
 * <p>This loop is most of a cheap model's time. Its tables are constants, which spares the bounds checks, and it leaves the
 * few words that fall outside their layers' cores for later, which keeps calls out of it.
 */
final class ZigguratColumn {
    private static final double[] NORMAL = Ziggurat.NORMAL.scales();
    private static final double[] LAPLACE = Ziggurat.LAPLACE.scales();

    /** Converting a long waits for the last value in its register, so four at a time, in four registers, are quicker. */
    private static final int GROUP = 4;

    private static final int NONE = -1;

    private ZigguratColumn() {}

    static void fill(Ziggurat law, long key, long first, int size, double[] out) {
        int grouped = size & -GROUP;
        for (int at = fillCores(law, key, first, grouped, out); at != NONE; ) {
            int previous = (int) out[at];
            out[at] = law.sample(Words.word(key, first + at));
            at = previous;
        }
        for (int at = grouped; at < size; at++) {
            out[at] = law.sample(Words.word(key, first + at));
        }
    }

    /** Returns the last position that is left to do. Each such position holds the one before it, in place of a number. */
    private static int fillCores(Ziggurat law, long key, long first, int size, double[] out) {
        double[] scales = law == Ziggurat.NORMAL ? NORMAL : LAPLACE;
        long state = first * Words.GOLDEN + key;
        int last = NONE;
        for (int i = 0; i < size; i += GROUP) {
            long a = Words.mix(state, key);
            long b = Words.mix(state += Words.GOLDEN, key);
            long c = Words.mix(state += Words.GOLDEN, key);
            long d = Words.mix(state += Words.GOLDEN, key);
            state += Words.GOLDEN;
            double w = (double) a * scales[Ziggurat.layer(a)];
            double x = (double) b * scales[Ziggurat.layer(b)];
            double y = (double) c * scales[Ziggurat.layer(c)];
            double z = (double) d * scales[Ziggurat.layer(d)];
            last = put(scales, w, a, out, i, last);
            last = put(scales, x, b, out, i + 1, last);
            last = put(scales, y, c, out, i + 2, last);
            last = put(scales, z, d, out, i + 3, last);
        }
        return last;
    }

    private static int put(double[] scales, double x, long word, double[] out, int at, int last) {
        out[at] = x;
        if (Math.abs(x) >= Ziggurat.core(scales, Ziggurat.layer(word))) {
            out[at] = last;
            return at;
        }
        return last;
    }
}

package dev.mlmc.sdk.random;

/**
 * A standard normal number from one random word, by Marsaglia and Tsang's ziggurat (2000) with 1024 layers.
 *
 * <p>Library samplers pull a varying number of words from a generator. This one is a pure function, which lets a block
 * draw across samples, and its tables come from {@link StrictMath}, so every JVM gives the same bits.
 */
final class Ziggurat {
    private static final int LAYERS = 1024;
    private static final double TAIL_START = 4.038849846109505;
    private static final double LAYER_AREA = 0.0012263246463530852;

    private static final double[] EDGE = new double[LAYERS + 1];
    private static final double[] HEIGHT = new double[LAYERS + 1];

    static {
        EDGE[0] = LAYER_AREA / density(TAIL_START);
        EDGE[1] = TAIL_START;
        HEIGHT[1] = density(TAIL_START);
        for (int i = 2; i < LAYERS; i++) {
            HEIGHT[i] = HEIGHT[i - 1] + LAYER_AREA / EDGE[i - 1];
            EDGE[i] = StrictMath.sqrt(-2 * StrictMath.log(HEIGHT[i]));
        }
        HEIGHT[LAYERS] = 1;
    }

    private Ziggurat() {}

    static double normal(long word) {
        int layer = (int) word & (LAYERS - 1);
        double x = (double) (word >> 11) * 0x1p-52 * EDGE[layer];
        return Math.abs(x) < EDGE[layer + 1] ? x : outsideCore(word, layer, x);
    }

    private static double outsideCore(long word, int layer, double x) {
        long next = following(word);
        if (layer == 0) {
            return Math.copySign(tail(next), x);
        }
        double y = HEIGHT[layer] + LevelRandomness.open(next) * (HEIGHT[layer + 1] - HEIGHT[layer]);
        return y < density(x) ? x : normal(following(next));
    }

    private static double tail(long start) {
        for (long word = start; ; word = following(following(word))) {
            double x = -StrictMath.log(LevelRandomness.open(word)) / TAIL_START;
            if (-2 * StrictMath.log(LevelRandomness.open(following(word))) > x * x) {
                return TAIL_START + x;
            }
        }
    }

    private static long following(long word) {
        return LevelRandomness.mix(word + 0xd1342543de82ef95L);
    }

    private static double density(double x) {
        return StrictMath.exp(-0.5 * x * x);
    }
}

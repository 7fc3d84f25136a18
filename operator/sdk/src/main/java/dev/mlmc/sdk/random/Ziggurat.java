package dev.mlmc.sdk.random;

/**
 * A number from a symmetric law out of one random word, by Marsaglia and Tsang's ziggurat (2000) with 1024 layers.
 *
 * <p>Library samplers pull a varying number of words from a generator. This one is a pure function, which lets a block
 * draw across samples, and it uses only {@link StrictMath}, so every JVM gives the same bits.
 */
@SuppressWarnings("ImmutableEnumChecker") // The tables are written once, by the constructor.
enum Ziggurat {
    NORMAL(4.038849846109505, 0.0012263246463530852) {
        @Override
        double logDensity(double x) {
            return -0.5 * x * x;
        }

        @Override
        double inverseDensity(double y) {
            return StrictMath.sqrt(-2 * StrictMath.log(y));
        }

        @Override
        double tail(double start, long first) {
            for (long word = first; ; word = following(following(word))) {
                double x = exponential(word) / start;
                if (2 * exponential(following(word)) > x * x) {
                    return start + x;
                }
            }
        }
    },
    LAPLACE(9.256164544265545, 0.00097967899066202) {
        @Override
        double logDensity(double x) {
            return -Math.abs(x);
        }

        @Override
        double inverseDensity(double y) {
            return -StrictMath.log(y);
        }

        @Override
        double tail(double start, long word) {
            return start + exponential(word);
        }
    };

    private static final int LAYERS = 1024;

    /** Each layer's width over 2^63, and 0 above the last. */
    private final double[] scale = new double[LAYERS + 1];

    private final double[] height = new double[LAYERS + 1];

    Ziggurat(double tailStart, double layerArea) {
        height[1] = density(tailStart);
        height[LAYERS] = 1;
        scale[0] = layerArea / height[1] * 0x1p-63;
        scale[1] = tailStart * 0x1p-63;
        for (int layer = 1; layer < LAYERS - 1; layer++) {
            height[layer + 1] = height[layer] + layerArea / core(scale, layer - 1);
            scale[layer + 1] = inverseDensity(height[layer + 1]) * 0x1p-63;
        }
    }

    /** Scaled to 1 at 0. */
    private double density(double x) {
        return StrictMath.exp(logDensity(x));
    }

    abstract double logDensity(double x);

    abstract double inverseDensity(double y);

    abstract double tail(double start, long word);

    final double sample(long word) {
        int layer = layer(word);
        double x = (double) word * scale[layer];
        return Math.abs(x) < core(scale, layer) ? x : outsideCore(word, layer, x);
    }

    static int layer(long word) {
        return (int) word & (LAYERS - 1);
    }

    /** Within this distance of 0 a layer lies wholly under the density. It is the width of the layer above. */
    static double core(double[] scales, int layer) {
        return scales[layer + 1] * 0x1p63;
    }

    double[] scales() {
        return scale.clone();
    }

    private double outsideCore(long word, int layer, double x) {
        long next = following(word);
        if (layer == 0) {
            return Math.copySign(tail(core(scale, 0), next), x);
        }
        double y = height[layer] + Words.open(next) * (height[layer + 1] - height[layer]);
        return isUnderDensity(x, y) ? x : sample(following(next));
    }

    /** The quick exponential may differ between JVMs in its last digit, so it leaves close calls to the strict one. */
    private boolean isUnderDensity(double x, double y) {
        double rough = Math.exp(logDensity(x));
        return y < (Math.abs(y - rough) > 1e-12 ? rough : density(x));
    }

    private static long following(long word) {
        return Words.mix(word + 0xd1342543de82ef95L);
    }

    private static double exponential(long word) {
        return -StrictMath.log(Words.open(word));
    }
}

package dev.mlmc.models.gbm;

import java.util.Arrays;

/** A down-and-out call, weighted by the chance that no fine step's Brownian bridge touched the barrier. */
final class Barrier implements Payoff, Path.Part {
    private static final double SQUARED_TEN_TIMES = 1 << 10;
    private static final double NEGLIGIBLE = 40 / SQUARED_TEN_TIMES;

    private final Option option;
    private final double discount;
    private final double[] survival = PathSampler.column();
    private final double[] touch = PathSampler.column();

    Barrier(Option option) {
        this.option = option;
        discount = option.discount();
    }

    @Override
    public void begin(Path path) {
        Arrays.fill(survival, 0, path.size(), 1);
    }

    @Override
    public void follow(Path path) {
        path.forEachPart(this);
    }

    @Override
    public void accept(Path path, double[] start, double[] end, double[] unused) {
        int size = path.size();
        clearances(start, end, option.barrier(), touch, size);
        exponents(path.from(), 0.5 / path.partVariance() / SQUARED_TEN_TIMES, touch, size);
        decay(touch, size);
        survive(survival, touch, size);
    }

    @Override
    public void pay(Path path, double[] out) {
        Columns.excess(path.to(), option.strike(), discount, out, path.size());
        Columns.multiply(out, survival, out, path.size());
    }

    /** Four times the product of the heights above the barrier, or 0 if either end is below it. */
    private static void clearances(double[] start, double[] end, double barrier, double[] out, int size) {
        for (int i = 0; i < size; i++) {
            double before = start[i] - barrier;
            double after = end[i] - barrier;
            out[i] = (before + Math.abs(before)) * (after + Math.abs(after));
        }
    }

    private static void exponents(double[] price, double scale, double[] x, int size) {
        for (int i = 0; i < size; i++) {
            x[i] = Math.min(scale * x[i] / (price[i] * price[i] + Double.MIN_NORMAL), NEGLIGIBLE);
        }
    }

    /**
     * exp(-1024 x), to 2e-10, by a cubic and ten squarings. The JIT does not vectorise {@link Math#exp}, whose last bit
     * also differs between CPUs.
     */
    static void decay(double[] x, int size) {
        for (int i = 0; i < size; i++) {
            x[i] = 1 - x[i] * (1 - x[i] * (0.5 - x[i] * (1.0 / 6)));
        }
        for (int i = 0; i < size; i++) {
            x[i] = square(square(square(square(square(x[i])))));
        }
        for (int i = 0; i < size; i++) {
            x[i] = square(square(square(square(square(x[i])))));
        }
    }

    private static double square(double x) {
        return x * x;
    }

    private static void survive(double[] survival, double[] touched, int size) {
        for (int i = 0; i < size; i++) {
            survival[i] *= 1 - touched[i];
        }
    }
}

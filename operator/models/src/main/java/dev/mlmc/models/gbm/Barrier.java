package dev.mlmc.models.gbm;

import java.util.Arrays;

/** A down-and-out call, weighted by the chance that no fine step's Brownian bridge touched the barrier. */
final class Barrier implements Payoff, Path.Part {
    private final Option option;
    private final double discount;
    private final double[] survival = PathSampler.column();
    private final double[] exponent = PathSampler.column();
    private final double[] scratch = PathSampler.column();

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
        Columns.excess(start, option.barrier(), 2 / path.partVariance(), exponent, size);
        Columns.excess(end, option.barrier(), 1, scratch, size);
        relative(exponent, scratch, path.from(), size);
        Columns.decay(exponent, scratch, size);
        survive(survival, scratch, size);
    }

    @Override
    public void pay(Path path, double[] out) {
        Columns.excess(path.to(), option.strike(), discount, out, path.size());
        Columns.multiply(out, survival, out, path.size());
    }

    private static void relative(double[] exponent, double[] clearance, double[] price, int size) {
        for (int i = 0; i < size; i++) {
            exponent[i] *= clearance[i] / (price[i] * price[i] + Double.MIN_NORMAL);
        }
    }

    private static void survive(double[] survival, double[] touched, int size) {
        for (int i = 0; i < size; i++) {
            survival[i] *= 1 - touched[i];
        }
    }
}

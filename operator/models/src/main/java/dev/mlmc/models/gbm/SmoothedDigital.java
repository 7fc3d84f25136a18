package dev.mlmc.models.gbm;

/**
 * A digital call, averaged over the last fine increment so that it is smooth in the others. The last step is an Euler
 * step, whose end is normal.
 */
final class SmoothedDigital implements Payoff {
    private final Option option;
    private final double prize;

    SmoothedDigital(Option option) {
        this.option = option;
        prize = option.strike() * option.discount();
    }

    @Override
    public boolean integratesLastIncrement() {
        return true;
    }

    @Override
    public void pay(Path path, double[] out) {
        int size = path.size();
        double deviation = path.partDeviation();
        double drift = (1 + option.rate() * path.stepTime()) / deviation;
        margin(path.from(), path.increment(), drift, option.strike() / deviation, out, size);
        NormalTable.probabilities(out, prize, size);
    }

    /** By how many standard deviations the last price is expected to pass the strike. */
    private static void margin(double[] price, double[] known, double drift, double strike, double[] out, int size) {
        for (int i = 0; i < size; i++) {
            out[i] = (price[i] * (drift + known[i]) - strike) / (Math.abs(price[i]) + 1e-100);
        }
    }
}

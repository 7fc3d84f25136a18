package dev.mlmc.models.gbm;

import dev.mlmc.sdk.Block;
import java.util.Arrays;

/** Pays the last price less the least one. The least within a fine step is drawn from its Brownian bridge. */
final class Lookback implements Payoff, Path.Part {
    private final double spot;
    private final double discount;
    private final double[] least = PathSampler.column();
    private final double[] reach = PathSampler.column();

    Lookback(Option option) {
        spot = option.spot();
        discount = option.discount();
    }

    @Override
    public void drawDetail(Block block, int draw, double[] out) {
        block.randomness().exponentials(block.first(), block.size(), draw, out);
    }

    @Override
    public void begin(Path path) {
        Arrays.fill(least, 0, path.size(), spot);
    }

    @Override
    public void follow(Path path) {
        path.forEachPart(this);
    }

    @Override
    public void accept(Path path, double[] start, double[] end, double[] exponential) {
        spread(path.from(), exponential, 2 * path.partVariance(), reach, path.size());
        dip(start, end, reach, path.size());
        lower(least, reach, path.size());
    }

    @Override
    public void pay(Path path, double[] out) {
        Columns.combine(path.to(), discount, least, -discount, out, path.size());
    }

    private static void spread(double[] price, double[] exponential, double scale, double[] out, int size) {
        for (int i = 0; i < size; i++) {
            out[i] = scale * price[i] * price[i] * exponential[i];
        }
    }

    private static void dip(double[] start, double[] end, double[] spread, int size) {
        for (int i = 0; i < size; i++) {
            double rise = end[i] - start[i];
            spread[i] = start[i] + 0.5 * (rise - Math.sqrt(rise * rise + spread[i]));
        }
    }

    private static void lower(double[] least, double[] candidate, int size) {
        for (int i = 0; i < size; i++) {
            least[i] = Math.min(least[i], candidate[i]);
        }
    }
}

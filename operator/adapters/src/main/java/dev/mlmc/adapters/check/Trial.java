package dev.mlmc.adapters.check;

import dev.mlmc.sdk.Block;
import dev.mlmc.sdk.Sampler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** The first samples of one level, kept one by one. */
final class Trial {
    final int level;
    final List<String> failures = new ArrayList<>();

    /** By index: the fine values and then the coarse ones, of each sample that did not fail. */
    final NavigableMap<Long, double[]> values = new TreeMap<>();

    private final Block block;
    private final int[] watched;
    private double fastest = Double.POSITIVE_INFINITY;

    /** Of all {@code components}, only the {@code watched} ones are kept, and numbered anew. */
    Trial(long seed, int level, int components, int[] watched) {
        this.level = level;
        this.block = new Block(seed, components);
        this.watched = watched;
    }

    /** Computes the samples from {@code first} as one block. */
    void add(Sampler sampler, long first, int size) throws Exception {
        long begun = System.nanoTime();
        sampler.sample(block.moveTo(level, first, size, level > 0));
        fastest = Math.min(fastest, (System.nanoTime() - begun) / 1e9 / size);
        int outputs = watched.length;
        for (int i = 0; i < size; i++) {
            double[] sample = new double[2 * outputs];
            for (int k = 0; k < outputs; k++) {
                sample[k] = block.fine()[watched[k] * size + i];
                sample[outputs + k] = level > 0 ? block.coarse()[watched[k] * size + i] : 0;
            }
            if (!block.failures().containsKey(i) && Arrays.stream(sample).allMatch(Double::isFinite)) {
                values.put(first + i, sample);
            } else {
                failures.add(block.failures().getOrDefault(i, "a value is not finite"));
            }
        }
    }

    int size() {
        return values.size() + failures.size();
    }

    /** From the quickest block, since the first ones pay for warming up. */
    double secondsPerSample() {
        return fastest;
    }

    Spread fine(int output) {
        return spread(sample -> sample[output]);
    }

    Spread coarse(int output) {
        return spread(sample -> sample[watched.length + output]);
    }

    Spread difference(int output) {
        return spread(sample -> sample[output] - sample[watched.length + output]);
    }

    private Spread spread(ToDoubleFunction<double[]> value) {
        double[] all = values.values().stream().mapToDouble(value).toArray();
        // Measuring from the first value gives a constant a variance of exactly 0.
        double origin = all.length == 0 ? Double.NaN : all[0];
        double shift = Arrays.stream(all).map(x -> x - origin).sum() / all.length;
        double squares =
                Arrays.stream(all).map(x -> Math.pow(x - origin - shift, 2)).sum();
        return new Spread(all.length, origin + shift, all.length < 2 ? Double.NaN : squares / (all.length - 1));
    }

    record Spread(int count, double mean, double variance) {}
}

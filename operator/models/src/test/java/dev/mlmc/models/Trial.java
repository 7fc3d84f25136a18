package dev.mlmc.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlmc.sdk.Block;
import dev.mlmc.sdk.Description;
import dev.mlmc.sdk.Model;
import dev.mlmc.sdk.Parameters;
import dev.mlmc.sdk.Sampler;
import dev.mlmc.sdk.Setup;
import dev.mlmc.sdk.random.Sampling;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** Runs a built-in model through the public interface alone. */
public final class Trial {
    private final Model model;
    private final Parameters parameters;
    private final Description description;
    private List<Parameters> levels;
    private int output;
    private int slots = 1;
    private Sampling sampling = Sampling.RANDOM;

    /** One output of consecutive samples. Without a level below, the coarse values are 0. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Halves(double[] fine, double[] coarse) {
        public SummaryStatistics corrections() {
            return statistics(IntStream.range(0, fine.length)
                    .mapToDouble(i -> fine[i] - coarse[i])
                    .toArray());
        }
    }

    public Trial(String name, Map<String, Object> parameters) {
        model = BuiltinModels.find(name).orElseThrow();
        this.parameters = new Parameters(parameters);
        description = model.describe(this.parameters);
        levels = description.levels();
    }

    public static SummaryStatistics statistics(double[] values) {
        SummaryStatistics statistics = new SummaryStatistics();
        Arrays.stream(values).forEach(statistics::addValue);
        return statistics;
    }

    /** Asserts that errors on grids that halve fall at about this order. */
    public static void assertOrder(double order, double... errors) {
        double measured = Math.log(Math.abs(errors[0] / errors[errors.length - 1])) / Math.log(2) / (errors.length - 1);
        assertThat(measured).as("order of %s", Arrays.toString(errors)).isCloseTo(order, within(0.3));
    }

    public Trial levels(String name, Object... values) {
        levels = Stream.of(values)
                .map(value -> new Parameters(Map.of(name, value)))
                .toList();
        return this;
    }

    public Trial output(String name) {
        output = IntStream.range(0, description.components())
                .filter(k -> description.label(k).equals(name))
                .findFirst()
                .orElseThrow();
        return this;
    }

    public Trial sampling(Sampling sampling) {
        this.sampling = sampling;
        return this;
    }

    public Trial slots(int slots) {
        this.slots = slots;
        return this;
    }

    public Sampler start() throws Exception {
        return model.start(new Setup(parameters, levels, "cpu", 0, slots, slots));
    }

    public Halves sample(int level, int count, boolean coupled) throws Exception {
        Halves halves = new Halves(new double[count], new double[count]);
        Block block = new Block(1, description.components(), sampling);
        try (Sampler sampler = start()) {
            for (int first = 0; first < count; first += block.size()) {
                sampler.sample(block.moveTo(level, first, Math.min(sampler.maxBlockSize(), count - first), coupled));
                assertThat(block.failures()).isEmpty();
                System.arraycopy(block.fine(), output * block.size(), halves.fine, first, block.size());
                System.arraycopy(block.coarse(), output * block.size(), halves.coarse, first, block.size());
            }
        }
        return halves;
    }

    /** Asserts that the multilevel estimate from these counts is within three standard errors and the bias allowed. */
    public void assertMean(double exact, double bias, int... counts) throws Exception {
        double mean = 0;
        double variance = 0;
        for (int level = 0; level < counts.length; level++) {
            SummaryStatistics corrections =
                    sample(level, counts[level], level > 0).corrections();
            mean += corrections.getMean();
            variance += corrections.getVariance() / counts[level];
        }
        assertThat(mean).isCloseTo(exact, within(3 * Math.sqrt(variance) + bias));
    }

    /** Asserts that a level's coarse half has the mean of the level below, and follows its own fine half. */
    public void assertConsistent(int level, int count) throws Exception {
        Halves halves = sample(level, count, true);
        SummaryStatistics coarse = statistics(halves.coarse);
        SummaryStatistics below = statistics(sample(level - 1, count, false).fine);
        double error = Math.sqrt((coarse.getVariance() + below.getVariance()) / count);
        assertThat(coarse.getMean()).isCloseTo(below.getMean(), within(4 * error + 1e-12));
        assertThat(halves.corrections().getVariance())
                .isLessThan(statistics(halves.fine).getVariance() / 2);
    }
}

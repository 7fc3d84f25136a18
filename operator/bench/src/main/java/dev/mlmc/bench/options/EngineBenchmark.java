package dev.mlmc.bench.options;

import dev.mlmc.bench.frame.Markdown;
import dev.mlmc.bench.frame.Program;
import dev.mlmc.bench.frame.Runs;
import dev.mlmc.models.BuiltinModels;
import dev.mlmc.sdk.Block;
import dev.mlmc.sdk.Model;
import dev.mlmc.sdk.Parameters;
import dev.mlmc.sdk.Sampler;
import dev.mlmc.sdk.Setup;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;

/**
 * What the engine and its store cost on the cheapest model. The bare loop computes the same samples and sums them and
 * their squares. All run in one warm JVM, in turns, and the best time of each counts.
 */
public final class EngineBenchmark {
    private static final List<Long> SAMPLES =
            List.of(400_000_000L, 8_000_000L, 3_000_000L, 1_000_000L, 400_000L, 150_000L);

    private EngineBenchmark() {}

    public static void main(String[] args) throws Exception {
        List<Callable<Double>> ways = List.of(EngineBenchmark::bareLoop, () -> engine(1), () -> engine(2));
        double[] best = new double[ways.size()];
        Arrays.fill(best, Double.POSITIVE_INFINITY);
        double expected = bareLoop();
        for (int round = 0; round < 4; round++) {
            for (int way = 0; way < best.length; way++) {
                long start = System.nanoTime();
                double mean = ways.get(way).call();
                best[way] = Math.min(best[way], (double) (System.nanoTime() - start) / 1e9);
                if (Math.abs(mean - expected) > 1e-9) {
                    throw new IllegalStateException("the same samples gave " + mean + " and " + expected);
                }
            }
        }
        new Markdown(
                        "Bare loop",
                        "%.2f s",
                        "Engine, one thread",
                        "%.2f s",
                        "Engine / bare loop",
                        "%.2f",
                        "Engine, two threads",
                        "%.2f s",
                        "Speed-up",
                        "%.2f")
                .row(best[0], best[1], best[1] / best[0], best[2], best[1] / best[2]);
    }

    private static double engine(int slots) throws IOException {
        String fields = "seed: 1, %s, pools: [{name: cpu, slots: %d}], target: {samples: %s}"
                .formatted(Payoff.EUROPEAN.model(), slots, SAMPLES);
        return Runs.mean(Runs.inProcess(fields, Files.createTempDirectory(Program.FOLDER, "state")));
    }

    private static double bareLoop() throws Exception {
        Model model = BuiltinModels.find("gbm").orElseThrow();
        Block block = new Block(1, 1);
        double mean = 0;
        try (Sampler sampler = model.start(
                new Setup(Parameters.NONE, model.describe(Parameters.NONE).levels(), "cpu", 0, 1, 1))) {
            for (int level = 0; level < SAMPLES.size(); level++) {
                long count = SAMPLES.get(level);
                double[] sums = new double[2];
                for (long first = 0; first < count; first += block.size()) {
                    sampler.sample(block.moveTo(
                            level, first, (int) Math.min(sampler.maxBlockSize(), count - first), level > 0));
                    add(block, sums);
                }
                mean += sums[0] / (double) count;
            }
        }
        return mean;
    }

    private static void add(Block block, double[] sums) {
        double[] fine = block.fine();
        double[] coarse = block.coarse();
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < block.size(); i++) {
            double correction = block.coupled() ? fine[i] - coarse[i] : fine[i];
            sum += correction;
            squares += correction * correction;
        }
        sums[0] += sum;
        sums[1] += squares;
    }
}

package dev.mlmc.bench.options;

import dev.mlmc.bench.frame.Figure;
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
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;

/**
 * What the engine and its store cost on the cheapest model. The bare loop computes the same samples and sums them and
 * their squares; on two threads it shows what the machine allows. All run in one JVM, in turns, and the best time of each
 * counts. The argument is the number of samples on level 0.
 */
public final class EngineBenchmark {
    /** Of the samples on level 0, about as a run to a target has them. */
    private static final double[] SHARES = {1, 0.02, 0.0075, 0.0025, 0.001, 0.000375};

    private static final int ROUNDS = 9;

    private final List<Long> samples;

    private EngineBenchmark(double coarsest) {
        samples = Arrays.stream(SHARES)
                .mapToObj(share -> Math.round(share * coarsest))
                .toList();
    }

    public static void main(String[] args) throws Exception {
        EngineBenchmark run = new EngineBenchmark(args.length > 0 ? Double.parseDouble(args[0]) : 5e8);
        List<Callable<Double>> ways =
                List.of(() -> run.bareLoop(1), () -> run.engine(1), () -> run.bareLoop(2), () -> run.engine(2));
        double[] wall = new double[ways.size()];
        Arrays.fill(wall, Double.POSITIVE_INFINITY);
        DoubleSummaryStatistics means = new DoubleSummaryStatistics();
        for (int round = 0; round < ROUNDS; round++) {
            for (int way = 0; way < ways.size(); way++) {
                long start = System.nanoTime();
                means.accept(ways.get(way).call());
                wall[way] = Math.min(wall[way], (double) (System.nanoTime() - start) / 1e9);
            }
        }
        if (means.getMax() - means.getMin() > 1e-9) {
            throw new IllegalStateException("the same samples gave " + means.getMin() + " and " + means.getMax());
        }
        new Figure("The engine against a bare loop, one thread", "1.1 times as long")
                .print("%.2f s against %.2f s, %.2f times as long", wall[1], wall[0], wall[1] / wall[0]);
        new Figure("The engine's speed-up on two threads", "1.9")
                .print("%.2f, and %.2f for the bare loop", wall[1] / wall[3], wall[0] / wall[2]);
    }

    private double engine(int slots) throws IOException {
        String fields = "seed: 1, %s, pools: [{name: cpu, slots: %d}], target: {samples: %s}"
                .formatted(PricedOption.EUROPEAN.model(), slots, samples);
        return Runs.mean(Runs.inProcess(fields, Files.createTempDirectory(Program.FOLDER, "state")));
    }

    private double bareLoop(int threads) throws Exception {
        List<FutureTask<Double>> parts = IntStream.range(0, threads)
                .mapToObj(part -> new FutureTask<>(() -> partOfMean(part, threads)))
                .toList();
        parts.forEach(part -> new Thread(part).start());
        double mean = 0;
        for (FutureTask<Double> part : parts) {
            mean += part.get();
        }
        return mean;
    }

    private double partOfMean(int part, int parts) throws Exception {
        Model model = BuiltinModels.find("gbm").orElseThrow();
        Block block = new Block(1, 1);
        double mean = 0;
        try (Sampler sampler = model.start(
                new Setup(Parameters.NONE, model.describe(Parameters.NONE).levels(), "cpu", 0, 1, 1))) {
            for (int level = 0; level < samples.size(); level++) {
                long count = samples.get(level);
                long end = count * (part + 1) / parts;
                double[] sums = new double[2];
                for (long first = count * part / parts; first < end; first += block.size()) {
                    sampler.sample(
                            block.moveTo(level, first, (int) Math.min(sampler.maxBlockSize(), end - first), level > 0));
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

package dev.mlmc.bench.coordinator;

import dev.mlmc.api.status.RunStatus;
import java.io.IOException;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * The benchmark of Badia, Hampton and Principe: samples of 8, 64 and 512 slots in the ratio 1024 : 64 : 1, which sleep
 * for a uniformly distributed time. Efficiency is the samples' slot time over slots times wall time, from the first
 * launch to the saved result.
 */
public final class SleepBenchmark {
    private static final int SLOTS = 1000;
    private static final int[] WIDTHS = {8, 64, 512};
    private static final int[] RATIO = {1024, 64, 1};

    private SleepBenchmark() {}

    /** Each run is sized to last so many seconds. */
    public static void run(PrintStream out, double seconds) throws IOException, InterruptedException {
        measure(1e-2, seconds / 10);
        out.println(
                "| Mean time of a sample | Wall time | Efficiency | Workers started | Coordinator's processor time |");
        out.println("|---|---|---|---|---|");
        for (double sample : new double[] {1e-2, 1e-4}) {
            out.println(measure(sample, seconds));
        }
    }

    private static String measure(double sample, double seconds) throws IOException, InterruptedException {
        double workPerFinest =
                IntStream.range(0, WIDTHS.length).map(l -> WIDTHS[l] * RATIO[l]).sum() * sample;
        long finest = Math.max(1, Math.round(SLOTS * seconds / workPerFinest));
        List<String> levels = IntStream.of(WIDTHS)
                .mapToObj(width -> "{prior: {variance: 1, slotSeconds: {cpu: " + width * sample + "}}}")
                .toList();
        String spec = "{model: {builtin: {name: synthetic, parameters: {timeDistribution: uniform, timeSpread: 0.5}}}"
                + ", levels: " + levels
                + ", pools: [{name: cpu, slots: " + SLOTS + ", slotsPerSample: " + Arrays.toString(WIDTHS) + "}]"
                + ", target: {samples: "
                + IntStream.of(RATIO).mapToObj(share -> share * finest).toList() + "}}";
        try (Loopback loopback = new Loopback(spec)) {
            Launches launches = new Launches(loopback, SLOTS);
            long start = System.nanoTime();
            RunStatus status = launches.serve();
            double wall = (double) (System.nanoTime() - start) / 1e9;
            launches.drain();
            if (!"TargetReached".equals(status.reason())) {
                throw new IllegalStateException(status.message());
            }
            return String.format(
                    Locale.ROOT,
                    "| %s ms | %.2f s | %.3f | %d | %.2f s |",
                    1e3 * sample,
                    wall,
                    (double) finest * workPerFinest / SLOTS / wall,
                    launches.started(),
                    loopback.processorSeconds());
        }
    }

    /** The one optional argument is the seconds that each run should last. */
    public static void main(String[] args) throws IOException, InterruptedException {
        run(System.out, args.length > 0 ? Double.parseDouble(args[0]) : 30);
    }
}

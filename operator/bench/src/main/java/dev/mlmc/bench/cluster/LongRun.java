package dev.mlmc.bench.cluster;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mlmc.bench.frame.Markdown;
import java.io.IOException;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * The levels of the synthetic example, to a target that takes two minutes. Efficiency is the time that the counted
 * samples sleep, over the pool's slots times the time from {@code kubectl apply} to Ready.
 */
final class LongRun {
    private static final int LEVELS = 5;

    private LongRun() {}

    /** Levels from 3 on take {@code width} slots. The run opens them late, and must then replace pods that are too narrow. */
    static void measure(Markdown table, int slots, int width) throws IOException, InterruptedException {
        StringJoiner levels = new StringJoiner(", ", "[", "]");
        for (int level = 0; level < LEVELS; level++) {
            levels.add("{prior: {variance: %s, bias: %s, slotSeconds: {cpu: %s}}}"
                    .formatted(level == 0 ? 1 : 0.64 / Math.pow(16, level), 0.16 / Math.pow(4, level), cost(level)));
        }
        String fields = "seed: 1, model: {builtin: {name: synthetic, parameters: {timeSpread: 0.3}}}, levels: " + levels
                + ", pools: [{name: cpu, slots: " + slots
                + ", slotResources: {cpu: 100m, memory: 256Mi}, slotsPerSample: [1, 1, 1, " + width + "]}]"
                + ", target: {rmse: " + 0.002 * Math.sqrt(8.0 / slots) + "}";
        try (Namespace namespace = Namespace.create()) {
            double wall = namespace.secondsUntil("Ready", Namespace.run("long", fields));
            double work = 0;
            JsonNode status = namespace.get("mlmcrun/long").path("status");
            for (JsonNode level : status.path("levels")) {
                work += level.path("samples").asDouble()
                        * cost(level.path("level").asInt());
            }
            namespace.awaitNoPods();
            table.row(
                    "Efficiency of a `synthetic` run on " + slots + " slots, with samples of up to " + width,
                    String.format(Locale.ROOT, "%.3f", work / slots / wall),
                    String.format(
                            Locale.ROOT,
                            "%.1f s of samples per slot in %.1f s, of which %.1f s without a worker",
                            work / slots,
                            wall,
                            wall - status.at("/spent/wallSeconds").asDouble()));
        }
    }

    private static double cost(int level) {
        return 0.001 * Math.pow(4, level);
    }
}

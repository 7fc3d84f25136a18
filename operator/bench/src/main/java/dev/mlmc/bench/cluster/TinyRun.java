package dev.mlmc.bench.cluster;

import dev.mlmc.bench.frame.Markdown;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;

/** A run of almost no work against a Job that prints the version, both in our image. They take turns. */
final class TinyRun {
    static final String FIELDS = "model: {builtin: {name: gbm}}, pools: [{name: cpu, slots: 1}], target: {rmse: 0.1}";

    private static final int ROUNDS = 5;

    private TinyRun() {}

    static void measure(Markdown table) throws IOException, InterruptedException {
        String image = TestCluster.kubectl(
                "-n", TestCluster.SYSTEM, "get", TestCluster.OPERATOR, "-o", "jsonpath={..containers[0].image}");
        double[] jobs = new double[ROUNDS];
        double[] runs = new double[ROUNDS];
        try (Namespace namespace = Namespace.create()) {
            for (int round = 0; round < ROUNDS; round++) {
                jobs[round] = namespace.secondsUntil("Complete", job("bare-" + round, image));
                runs[round] = namespace.secondsUntil("Ready", Namespace.run("tiny-" + round, FIELDS));
                namespace.awaitNoPods();
            }
        }
        Arrays.sort(jobs);
        Arrays.sort(runs);
        table.row(
                "`kubectl apply` to Ready for a tiny run, over a bare Job",
                String.format(Locale.ROOT, "%.2f ×", runs[ROUNDS / 2] / jobs[ROUNDS / 2]),
                "medians of " + ROUNDS + ": " + spread(runs) + " and " + spread(jobs));
    }

    private static String spread(double[] sorted) {
        return String.format(Locale.ROOT, "%.1f s (%.1f to %.1f)", sorted[ROUNDS / 2], sorted[0], sorted[ROUNDS - 1]);
    }

    private static String job(String name, String image) {
        return """
                apiVersion: batch/v1
                kind: Job
                metadata: {name: %s}
                spec:
                  template:
                    spec:
                      restartPolicy: Never
                      containers: [{name: main, image: "%s", args: [--version]}]
                """.formatted(name, image);
    }
}

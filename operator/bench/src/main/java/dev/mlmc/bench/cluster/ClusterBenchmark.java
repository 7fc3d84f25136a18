package dev.mlmc.bench.cluster;

import dev.mlmc.bench.frame.Markdown;
import java.io.IOException;
import java.util.List;

/** The measures that need Kubernetes. The optional argument picks some, as in {@code start,efficiency}. */
public final class ClusterBenchmark {
    private static final List<String> PARTS = List.of("start", "worker", "efficiency", "operator", "pods");

    private ClusterBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        List<String> parts = args.length == 0 ? PARTS : List.of(args[0].split(",", -1));
        if (!PARTS.containsAll(parts)) {
            System.err.println("usage: cluster=PART[,PART]..., with parts from: " + String.join(" ", PARTS));
            System.exit(2);
        }
        if (!TestCluster.isUp()) {
            System.out.println("Not measured: start the test cluster with `.ci/run tools up images`.");
            return;
        }
        TestCluster.install();
        Markdown table = new Markdown("Measure", "%s", "Figure", "%s", "From", "%s");
        if (parts.contains("start")) {
            TinyRun.measure(table);
        }
        if (parts.contains("worker")) {
            WorkerStart.measure(table, "our image", WorkerStart.OUR_IMAGE);
            WorkerStart.measure(table, "a user's image", WorkerStart.USERS_IMAGE);
        }
        if (parts.contains("efficiency")) {
            // The test cluster's pods share this machine's cores, so eight take much longer to start than two.
            LongRun.measure(table, 2, 1);
            LongRun.measure(table, 2, 2);
            LongRun.measure(table, 8, 2);
        }
        if (parts.contains("operator")) {
            ManyRuns.measure(table);
        }
        if (parts.contains("pods")) {
            ManyRuns.measureWaitingPods(table);
        }
    }
}

package dev.mlmc.bench.cluster;

import dev.mlmc.bench.frame.Markdown;
import java.io.IOException;
import java.util.Locale;

/**
 * The processor time of a worker's pod, its init container included, from its creation until well into a first sample
 * that only sleeps. The kubelet does the counting.
 */
final class WorkerStart {
    static final String OUR_IMAGE =
            "model: {builtin: {name: synthetic}}, levels: [{prior: {variance: 1, slotSeconds: {cpu: 600}}}]";

    static final String USERS_IMAGE = "model: {image: 'busybox:1.37', command: {run: [sleep, '600']}}, levels: [{}]";

    private static final int PODS = 5;

    /** The kubelet reads a pod's counters at least this often. */
    private static final int COUNTED_SECONDS = 20;

    private WorkerStart() {}

    static void measure(Markdown table, String where, String model) throws IOException, InterruptedException {
        String fields = model + ", target: {samples: [100]}, pools: [{name: cpu, slots: " + PODS
                + ", slotResources: {cpu: 100m, memory: 256Mi}}]";
        try (Namespace namespace = Namespace.create()) {
            namespace.kubectl("apply", "-f", TestCluster.file(Namespace.run("start", fields)));
            namespace.kubectl(
                    "wait",
                    "mlmcrun/start",
                    "--for=jsonpath={.status.message}=" + PODS + " workers are sampling.",
                    "--timeout=10m");
            Thread.sleep(1000L * COUNTED_SECONDS);
            String workers = namespace.kubectl("get", "pods", "-l", "mlmc.dev/pool", "-o", "name");
            double[] seconds = TestCluster.kubectl("get", "--raw", "/api/v1/nodes/cpu-node/proxy/metrics/resource")
                    .lines()
                    .filter(line -> line.startsWith("pod_cpu_usage_seconds_total"))
                    .filter(line -> workers.lines().anyMatch(pod -> line.contains(pod.replace("pod/", "\"") + "\"")))
                    .mapToDouble(line -> Double.parseDouble(line.split(" ", -1)[1]))
                    .sorted()
                    .toArray();
            namespace.kubectl("delete", "mlmcrun/start");
            namespace.awaitNoPods();
            table.row(
                    "Processor time to start a worker pod in " + where,
                    String.format(Locale.ROOT, "%.2f s", seconds[seconds.length / 2]),
                    String.format(
                            Locale.ROOT,
                            "the median of %d pods, which took %.2f to %.2f s",
                            seconds.length,
                            seconds[0],
                            seconds[seconds.length - 1]));
        }
    }
}

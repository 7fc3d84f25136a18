package dev.mlmc.bench.cluster;

import dev.mlmc.bench.frame.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The cluster of {@code .ci/cluster}, whatever KUBECONFIG names, so that no benchmark fills a real one with runs. */
final class TestCluster {
    static final String SYSTEM = "mlmc-system";
    static final String OPERATOR = "deployment/mlmc-operator";

    private TestCluster() {}

    static boolean isUp() throws IOException, InterruptedException {
        return run("sh", "-c", "kubectl get --raw /readyz 2>/dev/null || true").equals("ok");
    }

    /** Installs the chart with its defaults. */
    static void install() throws IOException, InterruptedException {
        run(
                "helm",
                "upgrade",
                "--install",
                "mlmc",
                "helm/mlmc-operator",
                "--namespace=" + SYSTEM,
                "--create-namespace",
                "--reset-values",
                "--take-ownership",
                "--force-conflicts",
                "--wait",
                "--set=image.repository=localhost:5000/mlmc",
                "--set=image.pullPolicy=Always");
    }

    static String kubectl(Object... arguments) throws IOException, InterruptedException {
        return run(Stream.concat(Stream.of("kubectl"), Stream.of(arguments)).toArray());
    }

    /** The sum of the series that start with this text, among the metrics at a path of the API server. */
    static long metric(String path, String series) throws IOException, InterruptedException {
        return kubectl("get", "--raw", path)
                .lines()
                .filter(line -> line.startsWith(series))
                .mapToLong(line -> (long) Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }

    /** A file for kubectl to read. */
    static Path file(String manifest) throws IOException {
        return Files.writeString(Program.FOLDER.resolve("cluster.yaml"), manifest);
    }

    private static String run(Object... command) throws IOException, InterruptedException {
        Stream<String> shell = Stream.of("bash", "-c", "eval \"$(.ci/cluster/cluster env)\" && exec \"$@\"", "bash");
        return Program.run(Stream.concat(shell, Stream.of(command)).toArray()).output();
    }
}

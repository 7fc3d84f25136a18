package dev.mlmc.bench.coordinator;

import dev.mlmc.api.MLMCRun;
import dev.mlmc.api.manifest.Manifests;
import dev.mlmc.runtime.coordinator.Coordinator;
import dev.mlmc.runtime.server.CoordinatorServer;
import dev.mlmc.runtime.worker.CoordinatorClient;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** A coordinator as on a cluster, but in this process and on the loopback interface. */
final class Loopback implements AutoCloseable {
    /** A line for each of a thousand workers would bury the table. A logger that nobody holds forgets its level. */
    private static final Logger LOGS = Logger.getLogger("dev.mlmc");

    private final String secret = UUID.randomUUID().toString();
    private final Path folder = Files.createTempDirectory("mlmc-bench");
    private final Coordinator coordinator;
    private final CoordinatorServer server;

    /** The spec is YAML in flow style. */
    Loopback(String spec) throws IOException {
        LOGS.setLevel(Level.WARNING);
        MLMCRun run = Manifests.parse(
                        "{apiVersion: mlmc.dev/v1alpha1, kind: MLMCRun, metadata: {name: bench}, spec: " + spec + "}",
                        "benchmark")
                .get(0);
        run.getMetadata().setUid("bench");
        coordinator = Coordinator.open(run, folder);
        server = CoordinatorServer.start(coordinator, "127.0.0.1", 0, secret);
    }

    Coordinator coordinator() {
        return coordinator;
    }

    CoordinatorClient client() {
        return new CoordinatorClient(URI.create("http://127.0.0.1:" + server.port()), secret);
    }

    /** The processor time of the coordinator's and the server's threads, without the workers that share the machine. */
    double processorSeconds() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long nanos = 0;
        for (ThreadInfo thread : threads.dumpAllThreads(false, false, 0)) {
            if (thread.getThreadName().equals("coordinator")
                    || thread.getThreadName().startsWith("vert.x-")) {
                nanos += threads.getThreadCpuTime(thread.getThreadId());
            }
        }
        return (double) nanos / 1e9;
    }

    @Override
    public void close() throws IOException {
        server.close();
        coordinator.close();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }
}

package dev.mlmc.bench.cluster;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.UUID;
import java.util.stream.Stream;

/** A namespace for one measurement. */
record Namespace(String name) implements AutoCloseable {
    static Namespace create() throws IOException, InterruptedException {
        String name = "bench-" + UUID.randomUUID().toString().substring(0, 8);
        TestCluster.kubectl("create", "namespace", name);
        return new Namespace(name);
    }

    String kubectl(Object... arguments) throws IOException, InterruptedException {
        return TestCluster.kubectl(
                Stream.concat(Stream.of("-n", name), Stream.of(arguments)).toArray());
    }

    JsonNode get(String what) throws IOException, InterruptedException {
        return new ObjectMapper().readTree(kubectl("get", what, "-o", "json"));
    }

    /** The seconds from the start of {@code kubectl apply} until {@code kubectl wait} sees the condition. */
    double secondsUntil(String condition, String manifest) throws IOException, InterruptedException {
        Path file = TestCluster.file(manifest);
        long start = System.nanoTime();
        kubectl("apply", "-f", file);
        kubectl("wait", "-f", file, "--for=condition=" + condition, "--timeout=10m");
        return (double) (System.nanoTime() - start) / 1e9;
    }

    /** Waits until the pods of the runs have gone, so that their end does not slow what is measured next. */
    void awaitNoPods() throws IOException, InterruptedException {
        while (!kubectl("get", "pods", "-l", "mlmc.dev/run", "-o", "name").isBlank()) {
            Thread.sleep(500);
        }
    }

    static String run(String name, String fields) {
        return "{apiVersion: mlmc.dev/v1alpha1, kind: MLMCRun, metadata: {name: " + name + "}, spec: {" + fields + "}}";
    }

    @Override
    public void close() throws IOException {
        try {
            TestCluster.kubectl("delete", "namespace", name, "--wait=false");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the namespace " + name + " may be left");
        }
    }
}

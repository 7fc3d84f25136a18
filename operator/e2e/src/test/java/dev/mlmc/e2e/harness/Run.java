package dev.mlmc.e2e.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.kubernetes.client.openapi.ApiException;
import io.kubernetes.client.openapi.JSON;
import io.kubernetes.client.openapi.apis.CustomObjectsApi;
import io.kubernetes.client.openapi.models.V1Pod;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** One run on the cluster, seen from outside. */
public record Run(Sandbox sandbox, String name) {
    public JsonNode resource() throws ApiException {
        return Manifest.parse(JSON.serialize(new CustomObjectsApi(Cluster.API)
                .getNamespacedCustomObject("mlmc.dev", "v1alpha1", sandbox.name(), "mlmcruns", name)
                .execute()));
    }

    /** The first status of the present spec that meets the condition. Fails at once if the run ends without one. */
    public JsonNode await(Predicate<JsonNode> condition) {
        JsonNode status = Cluster.await()
                .until(this::resource, run -> {
                    JsonNode now = run.path("status");
                    return now.path("observedGeneration").asLong()
                                    == run.at("/metadata/generation").asLong()
                            && (condition.test(now)
                                    || now.path("phase").asText().matches("Succeeded|Failed"));
                })
                .path("status");
        assertThat(condition.test(status))
                .as("the run ended otherwise: %s", status)
                .isTrue();
        return status;
    }

    public JsonNode awaitPhase(String phase) {
        return await(status -> status.path("phase").asText().equals(phase));
    }

    public JsonNode awaitSuccess() {
        return awaitPhase("Succeeded");
    }

    /** Waits until the run's reason is this one, and returns its message. */
    public String awaitReason(String reason) {
        return await(status -> status.path("reason").asText().equals(reason))
                .path("message")
                .asText();
    }

    /**
     * Asserts that the status named a problem within 30 s of the cluster's first event that the field selector
     * {@code onset} picks. The operator records its warning once the status is written. Both times are the events' own,
     * so neither this test's polling nor the start of a pod counts.
     */
    public void assertNamedInTime(String reason, String where, String onset) {
        String warning = "involvedObject.kind=MLMCRun,involvedObject.name=" + name + ",reason=" + reason;
        assertThat(Duration.between(firstEvent(onset, ""), firstEvent(warning, where)))
                .as("from %s to %s of %s", onset, reason, where)
                .isLessThanOrEqualTo(Duration.ofSeconds(30));
    }

    private Instant firstEvent(String fields, String text) {
        return Cluster.await()
                .until(
                        () ->
                                Cluster.CORE
                                        .listNamespacedEvent(sandbox.name())
                                        .fieldSelector(fields)
                                        .execute()
                                        .getItems()
                                        .stream()
                                        .filter(event -> event.getMessage().contains(text))
                                        .map(event -> event.getMetadata()
                                                .getCreationTimestamp()
                                                .toInstant())
                                        .min(Comparator.naturalOrder()),
                        Optional::isPresent)
                .orElseThrow();
    }

    /** Waits until it has more samples than now. */
    public JsonNode awaitProgress() {
        long before = samples(await(status -> true));
        return await(status -> samples(status) > before);
    }

    public void awaitNoPods() {
        Cluster.await()
                .until(() -> pods("coordinator").isEmpty() && pods("worker").isEmpty());
    }

    public List<V1Pod> pods(String component) throws ApiException {
        String selector = "mlmc.dev/run-uid=" + resource().at("/metadata/uid").asText()
                + ",app.kubernetes.io/component=" + component;
        return Cluster.CORE
                .listNamespacedPod(sandbox.name())
                .labelSelector(selector)
                .execute()
                .getItems();
    }

    /** The name of a pod of that component, once one runs. */
    public String runningPod(String component) {
        return Cluster.await()
                .until(
                        () -> pods(component).stream()
                                .filter(pod -> "Running".equals(pod.getStatus().getPhase())
                                        && pod.getMetadata().getDeletionTimestamp() == null)
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow()
                .getMetadata()
                .getName();
    }

    public static double mean(JsonNode status) {
        assertThat(status.at("/estimates/0/mean").isNumber())
                .as("an estimate in %s", status)
                .isTrue();
        return status.at("/estimates/0/mean").asDouble();
    }

    /** The RMSE, or where there is none, the standard error. */
    public static double error(JsonNode status) {
        return status.at("/estimates/0/rmse")
                .asDouble(status.at("/estimates/0/standardError").asDouble());
    }

    public static long samples(JsonNode status) {
        return status.path("levels")
                .valueStream()
                .mapToLong(level -> level.path("samples").asLong())
                .sum();
    }

    public static long samples(JsonNode status, int level, String pool) {
        return status.at("/levels/" + level + "/pools")
                .valueStream()
                .filter(entry -> entry.path("name").asText().equals(pool))
                .mapToLong(entry -> entry.path("samples").asLong())
                .sum();
    }

    /** The conditions, each as {@code Type=Status}. */
    public static List<String> conditions(JsonNode status) {
        return status.path("conditions")
                .valueStream()
                .map(condition -> condition.path("type").asText() + "="
                        + condition.path("status").asText())
                .toList();
    }

    /** Asserts that the run found, to 1e-12, what its manifest gives on this machine, and that no sample failed. */
    public static void assertSameAsLocal(JsonNode status, Manifest manifest) {
        assertThat(mean(status)).isCloseTo(manifest.localMean(), withinPercentage(1e-10));
        assertThat(samples(status))
                .isEqualTo(manifest.tree()
                        .at("/spec/target/samples")
                        .valueStream()
                        .mapToLong(JsonNode::asLong)
                        .sum());
        assertThat(status.path("levels")).allMatch(level -> level.path("failed").asLong() == 0);
    }
}

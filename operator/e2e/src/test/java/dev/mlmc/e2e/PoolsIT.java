package dev.mlmc.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mlmc.e2e.harness.Cluster;
import dev.mlmc.e2e.harness.Manifest;
import dev.mlmc.e2e.harness.Run;
import dev.mlmc.e2e.harness.Sandbox;
import io.kubernetes.client.openapi.models.V1Pod;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Several pools in one run. */
class PoolsIT {
    /** The GPU is ten times slower on the coarsest level and much faster on the finest. */
    private static final Manifest HYBRID = Manifest.brief().spec("""
            levels:
              - prior: {variance: 1, bias: 0.1, slotSeconds: {cpu: 0.004, gpu: 0.04}}
              - prior: {variance: 0.04, bias: 0.01, slotSeconds: {cpu: 0.04, gpu: 0.04}}
              - prior: {variance: 0.02, bias: 0.001, slotSeconds: {cpu: 1.6, gpu: 0.08}}
            pools:
              - {name: cpu, slots: 3, slotResources: {cpu: 100m, memory: 256Mi}, slotsPerSample: [1, 2]}
              - name: gpu
                slots: 2
                slotResources: {nvidia.com/gpu: 1, cpu: 100m, memory: 256Mi}
                slotsPerSample: [1, 1, 2]
                nodeSelector: {pool: gpu}
                tolerations: [{key: nvidia.com/gpu, operator: Exists}]
            target: {standardError: 0.014}
            """);

    @RegisterExtension
    final Sandbox sandbox = Sandbox.withOperator();

    @Test
    void coarseSamplesGoToCpuPodsAndFineOnesToGpuPods() {
        Cluster.assumeGpuNode();
        Run run = sandbox.apply(HYBRID);
        Map<String, V1Pod> seen = new HashMap<>();

        Cluster.await().until(() -> {
            List<V1Pod> pods = run.pods("worker");
            pods.forEach(pod -> seen.put(pod.getMetadata().getUid(), pod));
            Map<String, Integer> live = pods.stream()
                    .filter(pod -> pod.getStatus().getPhase().matches("Pending|Running"))
                    .collect(Collectors.toMap(pod -> label(pod, "pool"), PoolsIT::slots, Integer::sum));
            assertThat(live.getOrDefault("cpu", 0)).isLessThanOrEqualTo(3);
            assertThat(live.getOrDefault("gpu", 0)).isLessThanOrEqualTo(2);
            return run.resource().at("/status/phase").asText().matches("Succeeded|Failed");
        });

        JsonNode status = run.awaitSuccess();
        assertThat(Run.mean(status)).isCloseTo(1, within(3 * Run.error(status) + 0.001));
        assertThat(Run.samples(status, 0, "cpu")).isGreaterThan(4 * Run.samples(status, 0, "gpu"));
        assertThat(Run.samples(status, 2, "gpu")).isGreaterThan(4 * Run.samples(status, 2, "cpu"));
        assertThat(seen.values().stream().map(PoolsIT::slots)).contains(1, 2);
        assertThat(seen.values()).allSatisfy(pod -> {
            boolean gpu = label(pod, "pool").equals("gpu");
            int level = Integer.parseInt(label(pod, "level"));
            assertThat(slots(pod)).isEqualTo(level >= (gpu ? 2 : 1) ? 2 : 1);
            assertThat(request(pod, "cpu")).isEqualTo(0.1 * slots(pod));
            assertThat(request(pod, "nvidia.com/gpu")).isEqualTo(gpu ? slots(pod) : 0);
            assertThat(pod.getMetadata().getOwnerReferences())
                    .singleElement()
                    .matches(owner -> owner.getKind().equals("MLMCRun"));
        });
    }

    @Test
    void aPoolThatNeverAppearsDoesNotHangTheRun() {
        Run run = sandbox.apply(HYBRID.with("/spec/pools/1", "nodeSelector: {pool: nowhere}")
                .spec("target: {samples: [1000, 100, 20]}"));

        JsonNode status = run.awaitSuccess();

        assertThat(Run.samples(status, 2, "cpu")).isGreaterThanOrEqualTo(20);
        assertThat(status.path("problems"))
                .anySatisfy(problem -> assertThat(problem.toString())
                        .contains("\"pool\":\"gpu\"", "Unschedulable", "node affinity/selector", "\"active\":false"));
    }

    @Test
    void theDarcyExampleFindsItsExactAnswer() throws IOException {
        Run run = sandbox.apply(Manifest.example("darcy"));

        JsonNode flux = run.awaitSuccess()
                .path("estimates")
                .valueStream()
                .filter(estimate -> estimate.path("name").asText().equals("logFlux"))
                .findFirst()
                .orElseThrow();

        assertThat(flux.path("mean").asDouble())
                .isCloseTo(0, within(3 * flux.path("rmse").asDouble()));
        assertThat(sandbox.kubectl("events", "--for=mlmcrun/" + run.name()).ok())
                .contains("with 1 slot", "with 2 slots");
    }

    private static String label(V1Pod pod, String name) {
        return pod.getMetadata().getLabels().get("mlmc.dev/" + name);
    }

    private static int slots(V1Pod pod) {
        return Integer.parseInt(label(pod, "slots"));
    }

    private static double request(V1Pod pod, String resource) {
        var amount = pod.getSpec()
                .getContainers()
                .get(0)
                .getResources()
                .getRequests()
                .get(resource);
        return amount == null ? 0 : amount.getNumber().doubleValue();
    }
}

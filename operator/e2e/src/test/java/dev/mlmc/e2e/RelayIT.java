package dev.mlmc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlmc.e2e.harness.Cluster;
import dev.mlmc.e2e.harness.Manifest;
import dev.mlmc.e2e.harness.Run;
import dev.mlmc.e2e.harness.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Workers beyond the fan-out get relays, which hold nothing that matters. */
class RelayIT {
    @RegisterExtension
    final Sandbox sandbox = Sandbox.withOperator();

    @Test
    void killingARelayAndThenTheCoordinatorChangesNothing() throws Exception {
        Manifest manifest = Manifest.sleeping(100)
                .pool("slots: 4")
                .spec("{coordinator: {fanOut: 2}, failurePolicy: {maxAttempts: 1}}");
        Run run = sandbox.apply(manifest);
        String relay = run.runningPod("relay");
        awaitResults(relay);
        assertThat(run.pods("relay")).hasSize(1);
        assertThat(run.pods("worker"))
                .anyMatch(pod -> !pod.getMetadata().getLabels().containsKey("mlmc.dev/reports-to"));

        sandbox.kubectl("delete", "pod", relay).ok();
        awaitResults(relay);
        sandbox.kubectl("delete", "pod", run.runningPod("coordinator"), "--force")
                .ok();

        Run.assertSameAsLocal(run.awaitSuccess(), manifest);
        run.awaitNoPods();
        Cluster.await()
                .until(() -> sandbox.kubectl("get", "pods,services", "-o", "name")
                        .ok()
                        .isBlank());
    }

    private void awaitResults(String relay) {
        String metrics = "/api/v1/namespaces/" + sandbox.name() + "/pods/" + relay + ":7070/proxy/metrics";
        Cluster.await()
                .until(() -> sandbox.kubectl("get", "--raw", metrics)
                        .out()
                        .lines()
                        .anyMatch(line -> line.matches("mlmc_coordinator_results_total [1-9].*")));
    }
}

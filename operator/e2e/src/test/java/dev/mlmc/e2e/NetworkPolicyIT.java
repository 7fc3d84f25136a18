package dev.mlmc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlmc.e2e.harness.Cluster;
import dev.mlmc.e2e.harness.Manifest;
import dev.mlmc.e2e.harness.Run;
import dev.mlmc.e2e.harness.Sandbox;
import io.kubernetes.client.openapi.ApiException;
import io.kubernetes.client.openapi.models.V1Pod;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A run's NetworkPolicy under a real enforcer. */
class NetworkPolicyIT {
    @RegisterExtension
    final Sandbox sandbox = Sandbox.bare();

    @BeforeAll
    static void enforce() {
        Cluster.assumeControl();
        Cluster.control("policies", "on");
    }

    @AfterAll
    static void stopEnforcing() {
        Cluster.assumeControl();
        Cluster.control("policies", "off");
    }

    @Test
    void aRunWorksBehindItsPolicyWhichAdmitsOnlyTheChartsPeersToTheCoordinator() throws Exception {
        Cluster.install("networkPolicy.coordinatorPeers[0].podSelector.matchLabels.role=monitor");
        startClient("monitor");
        startClient("neighbour");
        Run run = sandbox.apply(Manifest.sleeping(3600).pool("{slotsPerSample: [2], slotsPerPod: 1}"));
        run.awaitProgress();
        sandbox.kubectl("wait", "--for=condition=Ready", "pod/monitor", "pod/neighbour", "--timeout=5m")
                .ok();
        String coordinator = address(run, "coordinator", 0) + " 7070";
        String member = address(run, "worker", 1) + " 7071";

        Cluster.await().until(() -> connects("monitor", coordinator));
        assertThat(connects("neighbour", coordinator)).isFalse();
        assertThat(connects("monitor", member)).isFalse();

        // The same calls succeed without the enforcer, so it was the policy that stopped them.
        Cluster.control("policies", "off");
        Cluster.await().until(() -> connects("neighbour", coordinator) && connects("monitor", member));
    }

    private void startClient(String role) {
        sandbox.tryApply("""
                apiVersion: v1
                kind: Pod
                metadata: {name: %1$s, labels: {role: %1$s}}
                spec:
                  terminationGracePeriodSeconds: 0
                  securityContext: {runAsNonRoot: true, runAsUser: 65532, seccompProfile: {type: RuntimeDefault}}
                  containers:
                    - name: client
                      image: busybox:1.37
                      command: [sleep, "3600"]
                      securityContext: {allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}
                """.formatted(role)).ok();
    }

    private static String address(Run run, String component, int index) throws ApiException {
        V1Pod pod = run.pods(component).get(index);
        return pod.getStatus().getPodIP();
    }

    private boolean connects(String client, String addressAndPort) {
        String script = "nc -w 3 " + addressAndPort + " -e true && echo yes || echo no";
        return sandbox.kubectl("exec", client, "--", "sh", "-c", script)
                .ok()
                .strip()
                .equals("yes");
    }
}

package dev.mlmc.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.mlmc.e2e.harness.Cluster;
import dev.mlmc.e2e.harness.Manifest;
import dev.mlmc.e2e.harness.Run;
import dev.mlmc.e2e.harness.Sandbox;
import dev.mlmc.e2e.harness.Shell;
import io.kubernetes.client.openapi.ApiException;
import io.kubernetes.client.openapi.models.V1Pod;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Pools under Kueue's own controller. Each pod asks for 100m of CPU, so a quota is a number of pods. */
class KueueIT {
    private static final String GROUP = "kueue.x-k8s.io/pod-group-name";

    @RegisterExtension
    final Sandbox sandbox = Sandbox.withOperator();

    @BeforeAll
    static void assumeKueue() {
        assumeTrue(
                Shell.run("kubectl", "get", "crd", "clusterqueues.kueue.x-k8s.io")
                                .code()
                        == 0,
                "Kueue is not installed");
    }

    @AfterEach
    void removeTheQueue() {
        sandbox.kubectl("delete", "clusterqueue,resourceflavor", sandbox.name(), "--wait=false");
    }

    @Test
    void aPoolWorksWithWhatIsAdmittedAndOutlastsAnEviction() throws Exception {
        queue(1, "None");
        Manifest manifest = Manifest.sleeping(8).pool("queue: science");
        Run run = sandbox.apply(manifest);
        run.awaitProgress();
        assertThat(run.pods("worker")).filteredOn(pod -> !gated(pod)).hasSize(1);

        queue(1, "HoldAndDrain");
        awaitOnlyGated(run);
        assertThat(run.awaitReason("SchedulingGated")).contains("pool cpu");

        queue(2, "None");
        Run.assertSameAsLocal(run.awaitSuccess(), manifest);
        awaitQuotaBack(run);
    }

    @Test
    void aGangIsAdmittedWholeAndANewGroupReplacesABrokenOne() throws Exception {
        queue(1, "None");
        Manifest manifest = Manifest.sleeping(8).pool("{queue: science, slotsPerSample: [2], slotsPerPod: 1}");
        Run run = sandbox.apply(manifest);
        Cluster.await().until(() -> workloads("{..conditions[*].message}").contains("insufficient quota"));
        assertThat(workloads("{.items[*].spec.podSets[*].count}")).isIn("2", "1 1");
        assertThat(run.pods("worker")).hasSize(2).allMatch(KueueIT::gated);

        // The quota holds one gang, so the second is admitted only if the first gives it back.
        queue(2, "None");
        run.awaitProgress();
        V1Pod member = run.pods("worker").get(1);
        String broken = member.getMetadata().getLabels().get(GROUP);
        sandbox.kubectl("delete", "pod", member.getMetadata().getName(), "--wait=false")
                .ok();
        Cluster.await().until(() -> admittedGroups(run).stream().anyMatch(group -> !group.equals(broken)));

        Run.assertSameAsLocal(run.awaitSuccess(), manifest);
        awaitQuotaBack(run);
    }

    private static boolean gated(V1Pod pod) {
        return pod.getSpec().getSchedulingGates() != null
                && !pod.getSpec().getSchedulingGates().isEmpty();
    }

    private static List<String> admittedGroups(Run run) throws ApiException {
        return run.pods("worker").stream()
                .filter(pod -> !gated(pod))
                .map(pod -> pod.getMetadata().getLabels().get(GROUP))
                .toList();
    }

    private static void awaitOnlyGated(Run run) {
        Cluster.await()
                .until(
                        () -> run.pods("worker"),
                        pods -> !pods.isEmpty() && pods.stream().allMatch(KueueIT::gated));
    }

    /** Kueue's finalizers must keep neither a pod nor a workload. */
    private void awaitQuotaBack(Run run) {
        run.awaitNoPods();
        Cluster.await().until(() -> workloads("{.items[*].metadata.name}").isBlank());
    }

    private String workloads(String path) {
        return sandbox.kubectl("get", "workloads.kueue.x-k8s.io", "-o", "jsonpath=" + path)
                .ok();
    }

    private void queue(int pods, String stopPolicy) {
        sandbox.tryApply("""
                apiVersion: kueue.x-k8s.io/v1beta2
                kind: ResourceFlavor
                metadata: {name: %1$s}
                ---
                apiVersion: kueue.x-k8s.io/v1beta2
                kind: ClusterQueue
                metadata: {name: %1$s}
                spec:
                  namespaceSelector: {}
                  stopPolicy: %3$s
                  resourceGroups:
                    - coveredResources: [cpu, memory]
                      flavors:
                        - name: %1$s
                          resources: [{name: cpu, nominalQuota: %2$dm}, {name: memory, nominalQuota: 8Gi}]
                ---
                apiVersion: kueue.x-k8s.io/v1beta2
                kind: LocalQueue
                metadata: {name: science}
                spec: {clusterQueue: %1$s}
                """.formatted(sandbox.name(), 100 * pods, stopPolicy)).ok();
    }
}

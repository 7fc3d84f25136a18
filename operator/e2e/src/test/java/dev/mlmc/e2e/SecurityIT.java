package dev.mlmc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlmc.e2e.harness.Cluster;
import dev.mlmc.e2e.harness.Manifest;
import dev.mlmc.e2e.harness.Run;
import dev.mlmc.e2e.harness.Sandbox;
import dev.mlmc.e2e.harness.Shell;
import io.kubernetes.client.openapi.models.V1Pod;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who may do what. Every test's namespace enforces the restricted level, so all of them test that too. */
class SecurityIT {
    @RegisterExtension
    final Sandbox sandbox = Sandbox.withOperator();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "volumes: [{name: host, hostPath: {path: /srv/meshes}}]|volumes[0].hostPath|allowHostPaths",
                "securityContext: {privileged: true}|securityContext.privileged|allowPrivileges",
                "serviceAccountName: other|serviceAccountName|allowedServiceAccounts"
            })
    void anAuthorGetsNoMoreThanAnOrdinaryPod(String pool, String field, String chartValue) {
        Run run = sandbox.apply(Manifest.brief().pool(pool));

        assertThat(run.awaitReason("NotAllowed")).contains("spec.pools[0]." + field, chartValue);
        assertThat(sandbox.objects()).isEmpty();
    }

    @Test
    void eachPartHoldsOnlyWhatItNeeds() throws Exception {
        Run run = sandbox.apply(Manifest.sleeping(3600).pool("slots: 1"));
        run.awaitProgress();
        V1Pod coordinator = run.pods("coordinator").get(0);
        String name = coordinator.getSpec().getServiceAccountName();
        String account = sandbox.name() + ":" + name;

        assertThat(can(account, "patch", "mlmcruns/study", "--subresource=status"))
                .isTrue();
        assertThat(can(account, "patch", "mlmcruns/other", "--subresource=status"))
                .isFalse();
        assertThat(can(account, "patch", "mlmcruns/study")).isFalse();
        assertThat(can(account, "create", "pods")).isFalse();
        assertThat(can(account, "get", "secrets")).isFalse();
        assertThat(can(Cluster.SYSTEM + ":mlmc-operator", "get", "secrets")).isFalse();
        assertThat(can(Cluster.SYSTEM + ":mlmc-operator", "list", "secrets")).isFalse();
        assertThat(run.pods("worker"))
                .isNotEmpty()
                .allSatisfy(pod ->
                        assertThat(pod.getSpec().getVolumes()).noneMatch(volume -> volume.getProjected() != null));
        assertThat(sandbox.objects()).contains("networkpolicy.networking.k8s.io/" + name);

        String coordinatorUrl = "/api/v1/namespaces/" + sandbox.name() + "/services/" + name + ":http/proxy";
        assertThat(sandbox.kubectl("get", "--raw", coordinatorUrl + "/metrics").ok())
                .contains("mlmc_");
        assertThat(sandbox.kubectl("get", "--raw", coordinatorUrl + "/v1/run").err())
                .containsAnyOf("Unauthorized", "logged in");

        String secret = new String(
                Cluster.CORE
                        .readNamespacedSecret(name, sandbox.name())
                        .execute()
                        .getData()
                        .get("secret"),
                StandardCharsets.UTF_8);
        assertThat(secret).hasSize(64);
        assertThat(List.of(
                        sandbox.kubectl("get", "mlmcruns,pods,statefulsets,events", "-o", "yaml")
                                .ok(),
                        sandbox.kubectl("logs", "-l", "mlmc.dev/run", "--tail=-1", "--ignore-errors")
                                .ok(),
                        Shell.run("kubectl", "-n", Cluster.SYSTEM, "logs", "deployment/mlmc-operator")
                                .ok()))
                .noneMatch(text -> text.contains(secret));
    }

    private boolean can(String account, String... action) {
        String[] command = Stream.concat(
                        Stream.of("auth", "can-i", "--as=system:serviceaccount:" + account), Stream.of(action))
                .toArray(String[]::new);
        String answer = sandbox.kubectl(command).out().strip();
        assertThat(answer).isIn("yes", "no");
        return answer.equals("yes");
    }
}

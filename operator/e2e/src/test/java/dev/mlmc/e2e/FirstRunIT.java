package dev.mlmc.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mlmc.e2e.harness.Cluster;
import dev.mlmc.e2e.harness.Manifest;
import dev.mlmc.e2e.harness.Run;
import dev.mlmc.e2e.harness.Sandbox;
import dev.mlmc.e2e.harness.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The README's path, and what a new user gets wrong on it. */
class FirstRunIT {
    @RegisterExtension
    final Sandbox sandbox = Sandbox.withOperator();

    @Test
    void theFirstExampleReachesItsTargetAndLeavesOnlyItsResults() throws Exception {
        sandbox.kubectl("apply", "-f", "manifests/examples/european-call.yaml").ok();
        sandbox.kubectl("wait", "--for=condition=Ready", "mlmcrun/european-call", "--timeout=5m")
                .ok();

        Run run = sandbox.run("european-call");
        JsonNode status = run.awaitSuccess();
        assertThat(status.path("reason").asText()).isEqualTo("TargetReached");
        assertThat(Run.error(status)).isBetween(1e-4, 0.01);
        assertThat(Run.mean(status)).isCloseTo(10.450584, within(0.03));
        assertThat(Run.conditions(status)).containsExactly("Ready=True");
        assertThat(sandbox.kubectl("get", "mlmcruns").ok())
                .contains("PHASE", "ESTIMATE", "ERROR", "LEVELS", "PROGRESS", "Succeeded", "10.4");
        Cluster.await()
                .untilAsserted(() -> assertThat(sandbox.objects())
                        .hasSize(2)
                        .allMatch(name -> name.matches("(secret|persistentvolumeclaim)/european-call-.*")));
        assertThat(sandbox.kubectl("describe", "mlmcrun", "european-call").ok().split("Events:", -1)[1])
                .containsPattern("Launched.*for level \\d+ on pool cpu")
                .contains("TargetReached");

        // Neither the same file again nor a new operator touches a run at rest.
        JsonNode before = run.resource();
        assertThat(sandbox.kubectl("apply", "-f", "manifests/examples/european-call.yaml")
                        .ok())
                .contains("unchanged");
        sandbox.apply(Manifest.brief().spec("suspend: true")).awaitPhase("Suspended");
        assertThat(run.resource()).isEqualTo(before);
    }

    @Test
    void aBusyRunWritesItsStatusAboutOnceASecondAtMost() {
        sandbox.apply(Manifest.sleeping(3600).pool("slots: 1")).awaitProgress();

        String writes = sandbox.kubectl("get", "mlmcruns", "--watch-only", "-o", "name", "--request-timeout=10s")
                .out();

        assertThat(writes.lines().count()).isBetween(1L, 12L);
    }

    @Test
    void kubectlExplainsTheFields() {
        Cluster.await()
                .untilAsserted(() -> assertThat(sandbox.kubectl("explain", "mlmcrun.spec.pools.slotsPerSample")
                                .ok())
                        .contains("by level"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "targit: {rmse: 0.1}|spec.targit",
                "target: {rmse: -0.1}|spec.target.rmse",
                "model: {builtin: {name: gbm}, command: {run: [echo]}}|spec.model"
            })
    void aWrongManifestIsRefusedByField(String change, String field) {
        Shell.Result refusal = sandbox.tryApply(Manifest.brief().spec(change));

        assertThat(refusal.code()).isNotZero();
        assertThat(refusal.err()).contains(field);
    }

    @Test
    void aMistakeThatOnlyTheModelSeesFailsTheRunByField() {
        Run run = sandbox.apply(Manifest.brief().with("/spec/model/builtin", "parameters: {meen: 1}"));

        assertThat(run.awaitReason("InvalidSpec")).contains("meen");
        assertThat(Run.conditions(run.awaitPhase("Failed"))).containsExactly("Ready=False", "Stalled=True");
        run.awaitNoPods();
    }

    @Test
    void theOperatorPassesItsChartTestAndReportsMetricsAndJsonLogs() {
        sandbox.apply(Manifest.brief().spec("suspend: true")).awaitPhase("Suspended");

        Shell.run("helm", "test", "mlmc", "--namespace", Cluster.SYSTEM, "--timeout=5m")
                .ok();
        Cluster.await()
                .untilAsserted(() -> assertThat(sandbox.kubectl(
                                        "get",
                                        "--raw",
                                        "/api/v1/namespaces/mlmc-system/services/mlmc-operator:http/proxy/metrics")
                                .ok())
                        .contains("mlmc_operator_runs{phase=\"Suspended\"}", "mlmc_operator_reconcile_seconds_count"));
        assertThat(Shell.run("kubectl", "-n", Cluster.SYSTEM, "logs", "deployment/mlmc-operator")
                        .ok())
                .containsPattern("\\{\"time\":.*\"level\":\"info\".*\"namespace\":\"" + sandbox.name()
                        + "\",\"name\":\"study\"}");
    }
}

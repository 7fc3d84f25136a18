package dev.mlmc.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.mlmc.e2e.harness.Airflow;
import dev.mlmc.e2e.harness.Cluster;
import dev.mlmc.e2e.harness.Manifest;
import dev.mlmc.e2e.harness.Run;
import dev.mlmc.e2e.harness.Sandbox;
import dev.mlmc.e2e.harness.Shell;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Completions and pools, against a real Airflow. */
@EnabledIfEnvironmentVariable(named = "MLMC_E2E_AIRFLOW", matches = ".+")
class AirflowIT {
    static final String ALLOWED = "airflow.allowedUrls={" + Airflow.CLUSTER_URL + "}";

    private static final String NOTIFIED = "{.status.conditions[?(@.type=='AirflowNotified')].reason}";
    private static final String ASSET = "mlmc://results/study";

    @RegisterExtension
    final Sandbox sandbox = Sandbox.bare();

    @BeforeEach
    void install() {
        Cluster.install(ALLOWED);
        useAccount("author");
        // A new Airflow is healthy before it has read its DAGs.
        Airflow.get("/dags/publish");
    }

    @Test
    void aFinishedRunTriggersADagOnceThroughAnOutageAndRestarts() throws Exception {
        Airflow.control("stop");
        Run run;
        try {
            run = sandbox.apply(withAirflow(Manifest.brief(), "onCompletion: {dag: publish}")
                    .named(sandbox.name()));
            awaitNotified("mlmcrun", "AirflowUnavailable");
            assertThat(Run.conditions(run.awaitSuccess())).containsExactly("Ready=True", "AirflowNotified=False");
            Cluster.deleteOperator();
        } finally {
            Airflow.control("start");
        }
        awaitNotified("mlmcrun", "DagTriggered");

        // As if the operator had died between the trigger and its note of it.
        Shell.run("kubectl", "-n", Cluster.SYSTEM, "delete", "pod", "-l", "app.kubernetes.io/name=mlmc-operator")
                .ok();
        sandbox.kubectl(
                        "patch",
                        "mlmcrun",
                        run.name(),
                        "--subresource=status",
                        "--type=json",
                        "-p",
                        "[{\"op\": \"remove\", \"path\": \"/status/conditions/1\"}]")
                .ok();
        awaitNotified("mlmcrun", "DagTriggered");

        JsonNode status = run.awaitSuccess();
        assertThat(Airflow.dagRuns("publish", run.name())).singleElement().satisfies(dagRun -> {
            assertThat(dagRun.at("/conf/namespace").asText()).isEqualTo(sandbox.name());
            assertThat(Run.mean(dagRun.path("conf"))).isEqualTo(Run.mean(status));
        });
        assertThat(run.resource().toString()).doesNotContain(Airflow.secret("password"));
        assertThat(Shell.run("kubectl", "-n", Cluster.SYSTEM, "logs", "deployment/mlmc-operator")
                        .ok())
                .doesNotContain(Airflow.secret("password"));
    }

    @Test
    void aRunCompletesWithSamplesFromAnAirflowPool() throws Exception {
        Manifest manifest = withAirflow(Manifest.sleeping(8).pool("airflow: {}"), "");
        Run run = sandbox.apply(manifest);

        Run.assertSameAsLocal(run.awaitSuccess(), manifest);

        String uid = run.resource().at("/metadata/uid").asText();
        List<JsonNode> workers = Cluster.await()
                .until(
                        () -> Airflow.dagRuns("mlmc_worker", uid),
                        all -> all.stream()
                                .allMatch(
                                        dagRun -> dagRun.path("state").asText().equals("success")));
        assertThat(sandbox.kubectl("events").ok())
                .contains("of DAG mlmc_worker for level")
                .doesNotContainPattern("Pod \\S+ for level");
        StringBuilder readable = new StringBuilder(workers.toString());
        workers.forEach(worker -> readable.append(
                new Airflow.Task("mlmc_worker", worker.path("dag_run_id").asText(), "work").log()));
        assertThat(readable.toString())
                .contains("--coordinator=https://")
                .doesNotContain(Airflow.secret("worker-key"))
                .doesNotContain(runSecret(uid));
    }

    @Test
    void aPoolWhoseDagIsMissingOrPausedSaysSoAndItsRunsAreCalledOff() throws Exception {
        Manifest manifest = withAirflow(Manifest.brief(), "");
        Run elsewhere = sandbox.apply(manifest.named("elsewhere").with("/spec/airflow", "url: 'http://localhost:1'"));
        assertThat(elsewhere.awaitReason("NotAllowed")).contains("airflow.allowedUrls");

        Run run = sandbox.apply(manifest.pool("airflow: {dag: absent}"));
        assertThat(run.awaitReason("AirflowNotFound")).contains("pool cpu", "absent");

        sandbox.apply(manifest.pool("airflow: {dag: paused}"));
        Cluster.await()
                .until(() -> run.resource().at("/status/problems").toString().contains("DagPaused"));
        String uid = run.resource().at("/metadata/uid").asText();
        sandbox.kubectl("delete", "mlmcrun", run.name()).ok();
        Cluster.await()
                .untilAsserted(() -> assertThat(Airflow.dagRuns("paused", uid))
                        .isNotEmpty()
                        .allMatch(dagRun -> dagRun.path("state").asText().equals("success")));
    }

    @Test
    void aWorkerOutsideTheClusterJoinsWithAddressAndSecret() throws Exception {
        Cluster.assumeControl();
        Manifest manifest = Manifest.brief().pool("nodeSelector: {pool: none}").spec("coordinator: {expose: true}");
        Run run = sandbox.apply(manifest);
        run.runningPod("coordinator");
        String address = sandbox.kubectl(
                        "get", "services", "-o", "jsonpath={.items[?(@.spec.ports[0].port==7443)].spec.clusterIP}")
                .ok();
        String secret = sandbox.kubectl("get", "secrets", "-l", "mlmc.dev/run", "-o", "jsonpath={..data.secret}")
                .ok();
        List<String> worker = List.of(
                System.getenv("MLMC_E2E_CONTROL"),
                "exec",
                "./mlmc",
                "worker",
                "--coordinator=https://" + address + ":7443",
                "--pool=cpu",
                "--slots=1",
                "--patience=2m",
                "--secret-file=-");

        assertThat(Shell.feed("not-the-secret-of-this-run", worker).err()).contains("is not trusted");
        Shell.feed(new String(Base64.getDecoder().decode(secret), StandardCharsets.UTF_8), worker)
                .ok();

        Run.assertSameAsLocal(run.awaitSuccess(), manifest);
    }

    @Test
    void aCampaignPostsAnAssetEventBeforeItExpires() {
        sandbox.tryApply(campaign(Airflow.CLUSTER_URL, "ttlSecondsAfterFinished: 0"))
                .ok();
        // The role user may trigger DAGs, but not post events.
        awaitNotified("mlmccampaign", "AirflowUnauthorized");

        useAccount("tester");

        Cluster.await()
                .until(() -> sandbox.kubectl("get", "mlmccampaigns", "-o", "name")
                        .ok()
                        .isEmpty());
        assertThat(events())
                .singleElement()
                .satisfies(
                        event -> assertThat(Run.mean(event.at("/extra/runs/0"))).isCloseTo(10, within(2.0)));
    }

    @Test
    void aLocalRunTellsAirflowOnceForEachResult(@TempDir Path state) throws Exception {
        String password = Airflow.secret("password");
        Manifest manifest = Manifest.brief()
                .named(sandbox.name())
                .spec("airflow: {url: '" + Airflow.URL + "', onCompletion: {dag: publish}}");

        Shell.Result refused = runLocally(manifest, state.resolve("run"), "wrong");
        assertThat(Run.conditions(new ObjectMapper().readTree(refused.ok()).path("status")))
                .containsExactly("Ready=True", "AirflowNotified=False");
        assertThat(refused.err()).contains("401", "Invalid credentials");
        for (int repeat = 0; repeat < 2; repeat++) {
            assertThat(runLocally(manifest, state.resolve("run"), password).ok())
                    .contains("DagTriggered");
            assertThat(runLocally(campaign(Airflow.URL, ""), state.resolve("campaign"), password)
                            .ok())
                    .contains("AssetEventPosted");
        }
        assertThat(Airflow.dagRuns("publish", sandbox.name())).hasSize(1);
        assertThat(events()).hasSize(1);

        runLocally(manifest.spec("target: {samples: [120, 25]}"), state.resolve("run"), password)
                .ok();
        assertThat(Airflow.dagRuns("publish", sandbox.name())).hasSize(2);
    }

    private static Manifest withAirflow(Manifest manifest, String more) {
        return manifest.spec("airflow: {url: '" + Airflow.CLUSTER_URL + "', " + more + "}");
    }

    private String campaign(String url, String more) {
        return """
                apiVersion: mlmc.dev/v1alpha1
                kind: MLMCCampaign
                metadata: {name: %s}
                spec:
                  airflow: {url: "%s", onCompletion: {asset: "%s"}}
                  matrix: [{path: seed, values: [1]}]
                  template:
                    spec:
                      model: {builtin: {name: gbm}}
                      target: {samples: [10000]}
                      pools: [{name: cpu, slots: 1, slotResources: {cpu: 100m, memory: 256Mi}}]
                  %s
                """.formatted(sandbox.name(), url, ASSET, more);
    }

    private List<JsonNode> events() {
        return Airflow.list("/assets/events?order_by=timestamp", "asset_events").stream()
                .filter(event -> event.at("/extra/name").asText().equals(sandbox.name()))
                .toList();
    }

    private void useAccount(String user) {
        sandbox.tryApply("""
                apiVersion: v1
                kind: Secret
                metadata: {name: mlmc-airflow}
                stringData: {username: %s, password: "%s", workerKey: "%s"}
                """.formatted(user, Airflow.secret("password"), Airflow.secret("worker-key")))
                .ok();
    }

    private void awaitNotified(String kind, String reason) {
        Cluster.await()
                .until(
                        () -> sandbox.kubectl("get", kind, sandbox.name(), "-o", "jsonpath=" + NOTIFIED)
                                .ok(),
                        reason::equals);
    }

    private static Shell.Result runLocally(Object manifest, Path state, String password) {
        return Shell.feed(
                manifest.toString(),
                List.of(
                        "env",
                        "MLMC_AIRFLOW_USERNAME=tester",
                        "MLMC_AIRFLOW_PASSWORD=" + password,
                        "./mlmc",
                        "run",
                        "-",
                        "-o",
                        "json",
                        "--state",
                        state.toString()));
    }

    private static String runSecret(String uid) throws Exception {
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(Airflow.secret("worker-key").getBytes(StandardCharsets.UTF_8), "HmacSHA256"));
        return HexFormat.of().formatHex(mac.doFinal(("mlmc run " + uid).getBytes(StandardCharsets.UTF_8)));
    }
}

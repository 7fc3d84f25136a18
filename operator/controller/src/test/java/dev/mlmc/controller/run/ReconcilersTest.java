package dev.mlmc.controller.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mlmc.api.MLMCCampaign;
import dev.mlmc.api.MLMCRun;
import dev.mlmc.api.manifest.Manifests;
import dev.mlmc.api.status.LaunchStatus;
import dev.mlmc.api.status.Phase;
import dev.mlmc.api.status.RunStatus;
import dev.mlmc.controller.Fixtures;
import dev.mlmc.controller.airflow.AirflowAgent;
import dev.mlmc.controller.campaign.CampaignReconciler;
import dev.mlmc.controller.settings.Settings;
import dev.mlmc.controller.telemetry.OperatorMetrics;
import dev.mlmc.kubernetes.client.Clients;
import dev.mlmc.kubernetes.names.Labels;
import dev.mlmc.kubernetes.names.ObjectNames;
import dev.mlmc.kubernetes.status.RunPhases;
import dev.mlmc.kubernetes.status.StatusWriter;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.Quantity;
import io.fabric8.kubernetes.api.model.ResourceQuotaBuilder;
import io.fabric8.kubernetes.api.model.StatusBuilder;
import io.fabric8.kubernetes.client.Config;
import io.fabric8.kubernetes.client.ConfigBuilder;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.dsl.base.CustomResourceDefinitionContext;
import io.fabric8.kubernetes.client.server.mock.EnableKubernetesMockClient;
import io.fabric8.kubernetes.client.server.mock.KubernetesMockServer;
import io.javaoperatorsdk.operator.Operator;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real reconcilers against an API server that only stores objects. The test plays the kubelet and the coordinator. */
@EnableKubernetesMockClient(crud = true, https = false)
class ReconcilersTest {
    /** Held here, since a logger without a holder loses its level. */
    private static final List<Logger> CHATTY = List.of(Logger.getLogger("io"), Logger.getLogger("dev.mlmc.controller"));

    static {
        CHATTY.forEach(logger -> logger.setLevel(Level.SEVERE));
    }

    KubernetesMockServer server;

    private KubernetesClient client;
    private Operator operator;
    private volatile Duration skipped = Duration.ZERO;

    @BeforeEach
    void start() {
        server.expectCustomResource(CustomResourceDefinitionContext.fromCustomResourceType(MLMCRun.class));
        server.expectCustomResource(CustomResourceDefinitionContext.fromCustomResourceType(MLMCCampaign.class));
        Config config = new ConfigBuilder(Config.empty())
                .withMasterUrl(server.url("/"))
                .withNamespace("science")
                .build();
        client = Clients.create(config);
    }

    private void startOperator(Settings chart) {
        operator =
                new Operator(settings -> settings.withKubernetesClient(client).checkingCRDAndValidateLocalModel(false));
        AirflowAgent airflow = new AirflowAgent(chart);
        operator.register(new RunReconciler(
                chart, new OperatorMetrics(), airflow, () -> Instant.now().plus(skipped)));
        operator.register(new CampaignReconciler(airflow));
        operator.start();
    }

    @AfterEach
    void stop() {
        operator.stop();
    }

    @Test
    void aRunGetsItsCoordinatorAndWorkersAndLosesThemWhenItEnds() throws InterruptedException {
        startOperator(Fixtures.SETTINGS);
        MLMCRun run = create("study", "slots: 2");
        await(() -> reason("study").equals("Starting"));
        startCoordinator(run);

        report("study", Phase.RUNNING, "Sampling", 2);
        await(() -> workers().size() == 2);

        skipped = Duration.ofSeconds(40);
        await(() -> reason("study").equals("CoordinatorSilent"));

        report("study", Phase.SUCCEEDED, "TargetReached", 0);
        await(() -> workers().isEmpty() && coordinators() == 0);
        assertThat(client.persistentVolumeClaims().list().getItems()).hasSize(1);
    }

    @Test
    void aConflictAtTheQuotaIsNotTakenForAnObjectThatExists() throws InterruptedException {
        server.expect()
                .post()
                .withPath("/api/v1/namespaces/science/secrets")
                .andReturn(
                        409,
                        new StatusBuilder().withCode(409).withReason("Conflict").build())
                .once();
        startOperator(Fixtures.SETTINGS);
        create("study", "slots: 1");

        await(() -> coordinators() == 1);

        assertThat(client.secrets().list().getItems()).hasSize(1);
    }

    @Test
    void aRefusedRunGetsNothing() throws InterruptedException {
        startOperator(Fixtures.SETTINGS);
        create("study", "securityContext: {runAsUser: 0}");

        await(() -> reason("study").equals("NotAllowed"));

        assertThat(client.persistentVolumeClaims().list().getItems()).isEmpty();
    }

    @Test
    void runsTakeTurnsUnderAQuotaThatHoldsTwoCoordinatorsButOneWorker() throws InterruptedException {
        client.resource(new ResourceQuotaBuilder()
                        .withNewMetadata()
                        .withName("few")
                        .endMetadata()
                        .withNewSpec()
                        .addToHard("pods", new Quantity("3"))
                        .endSpec()
                        .build())
                .create();
        startOperator(Fixtures.SETTINGS);
        create("first", "slots: 1");
        await(() -> reason("first").equals("Starting"));

        create("second", "slots: 1");
        create("wide", "slots: 3, slotsPerSample: [3], slotsPerPod: 1");
        await(() -> reason("second").equals("Queued") && reason("wide").equals("QuotaExceeded"));
        assertThat(coordinators()).isEqualTo(1);

        report("first", Phase.SUCCEEDED, "TargetReached", 0);
        await(() -> reason("second").equals("Starting"));
    }

    @Test
    void underACapOnActiveRunsTheOldestWaitingRunGoesNext(@TempDir Path folder) throws Exception {
        String values = Files.readString(Path.of("src/test/resources/settings.yaml")) + "maxActiveRuns: 2\n";
        startOperator(Settings.read(Files.writeString(folder.resolve("settings.yaml"), values), "mlmc:test"));
        // Names decide among runs that were made in the same second.
        for (String name : List.of("a", "b", "c", "d")) {
            create(name, "slots: 1");
            await(() -> reason(name).equals(name.matches("a|b") ? "Starting" : "Queued"));
        }
        assertThat(coordinators()).isEqualTo(2);
        assertThat(RunPhases.of(client.resources(MLMCRun.class).withName("c").get())
                        .message())
                .contains("maxActiveRuns allows 2");

        report("b", Phase.SUCCEEDED, "TargetReached", 0);

        await(() -> reason("c").equals("Starting") && coordinators() == 2);
        assertThat(reason("d")).isEqualTo("Queued");
    }

    @Test
    void aCampaignStartsItsRunsAndSaysWhenTheyAreHeldUp() throws InterruptedException {
        client.resource(new ResourceQuotaBuilder()
                        .withNewMetadata()
                        .withName("few")
                        .endMetadata()
                        .withNewSpec()
                        .addToHard("cpu", new Quantity("1m"))
                        .endSpec()
                        .build())
                .create();
        startOperator(Fixtures.SETTINGS);
        var campaign = client.resources(MLMCCampaign.class).load(new ByteArrayInputStream("""
            apiVersion: mlmc.dev/v1alpha1
            kind: MLMCCampaign
            metadata: {name: seeds}
            spec:
              template: {spec: {model: {builtin: {name: gbm}}, target: {rmse: 0.1}}}
              matrix: [{path: seed, values: [1, 2]}]
            """.getBytes(UTF_8)));
        campaign.create();

        await(() -> campaign.get().getStatus() != null
                && "RunsHeldUp".equals(campaign.get().getStatus().reason()));

        assertThat(campaign.get().getStatus().message()).contains("held up: seeds-", "QuotaExceeded");
    }

    private MLMCRun create(String name, String pool) {
        MLMCRun run = Fixtures.run(pool);
        run.getMetadata().setName(name);
        run.getMetadata().setUid(null);
        return client.resource(run).create();
    }

    private void startCoordinator(MLMCRun run) {
        Pod pod = Fixtures.pod(Fixtures.RUNNING.replace("worker", "coordinator"));
        pod.setMetadata(new ObjectNames(run).owned("coordinator", Labels.COORDINATOR_COMPONENT));
        client.resource(pod).create();
    }

    private void report(String name, Phase phase, String reason, int workers) {
        MLMCRun run;
        RunStatus status;
        do {
            run = client.resources(MLMCRun.class).withName(name).get();
            status = RunPhases.restate(run, phase, reason, "").toBuilder()
                    .heartbeatTime(Fixtures.CREATED.toString())
                    .launches(
                            workers == 0
                                    ? List.of()
                                    : List.of(Manifests.readStored(
                                            "{\"level\": 0, \"pool\": \"cpu\", \"slots\": 1, \"count\": " + workers
                                                    + "}",
                                            LaunchStatus.class)))
                    .build();
        } while (new StatusWriter(client).write(run, status, Instant.now()).isEmpty());
    }

    private String reason(String run) {
        return String.valueOf(
                RunPhases.of(client.resources(MLMCRun.class).withName(run).get())
                        .reason());
    }

    private List<Pod> workers() {
        return client.pods()
                .withLabel(Labels.COMPONENT, Labels.WORKER_COMPONENT)
                .list()
                .getItems();
    }

    private int coordinators() {
        return client.apps().statefulSets().list().getItems().size();
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        for (int tries = 0; !condition.getAsBoolean(); tries++) {
            assertThat(tries).as("tries").isLessThan(1200);
            Thread.sleep(50);
        }
    }
}

package dev.mlmc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.mlmc.e2e.harness.Cluster;
import dev.mlmc.e2e.harness.Manifest;
import dev.mlmc.e2e.harness.Run;
import dev.mlmc.e2e.harness.Sandbox;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CampaignIT {
    private static final ObjectMapper JSON = new ObjectMapper();

    @RegisterExtension
    final Sandbox sandbox = Sandbox.withOperator();

    private int mostAtOnce;

    @Test
    void sixRunsEditedTwiceRerunNothing() throws Exception {
        JsonNode first = rollOut(campaign("90, 100, 110", 1000), "Succeeded");
        assertThat(first.get("runs"))
                .hasSize(6)
                .allMatch(row -> row.at("/estimates/0/mean").asDouble() > 5);
        Map<String, JsonNode> before = runs();

        assertThat(sandbox.tryApply(campaign("90, 100, 110", 1000)).ok()).contains("unchanged");
        rollOut(campaign("90, 100, 110, 120", 1000), "Succeeded");
        Map<String, JsonNode> wider = runs();
        assertThat(wider).hasSize(8);
        before.forEach((name, run) -> {
            assertThat(identity(wider.get(name))).isEqualTo(identity(run));
            assertThat(wider.get(name).get("status")).isEqualTo(run.get("status"));
        });

        JsonNode last = rollOut(campaign("90, 120", 2000).spec("prune: true"), "Succeeded");
        Cluster.await().until(() -> runs().size() == 4);
        runs().forEach((name, run) -> {
            assertThat(run.at("/metadata/uid")).isEqualTo(wider.get(name).at("/metadata/uid"));
            assertThat(run.at("/status/startTime")).isEqualTo(wider.get(name).at("/status/startTime"));
            assertThat(run.at("/status/levels/0/samples").asLong()).isEqualTo(2000);
        });
        assertThat(last.at("/runs/3/values/model.builtin.parameters.strike").asInt())
                .isEqualTo(120);
        assertThat(mostAtOnce).isEqualTo(2);

        sandbox.kubectl("delete", "mlmccampaign", "calls").ok();
        Cluster.await().until(() -> runs().isEmpty());
    }

    @Test
    void aFailedRunStopsNoOtherAndABadEditCostsNothing() throws Exception {
        Manifest campaign = campaign("100", 1000)
                .spec(
                        "{prune: true, maxConcurrentRuns: 1, matrix: [{path: model.builtin.name, values: [absent, gbm]}]}");
        assertThat(rollOut(campaign, "Failed").get("runs"))
                .extracting(row -> row.get("phase").asText())
                .containsExactly("Failed", "Succeeded");

        JsonNode invalid = rollOut(campaign.spec("matrix: [{path: target.rsme, values: [1]}]"), "Failed");
        assertThat(invalid.get("message").asText()).contains("did you mean rmse?");
        assertThat(runs()).hasSize(2);

        sandbox.tryApply(campaign.spec("ttlSecondsAfterFinished: 2")).ok();
        Cluster.await()
                .until(() -> sandbox.kubectl("get", "mlmccampaigns,mlmcruns", "-o", "name")
                        .ok()
                        .isBlank());
    }

    @Test
    void aDroppedRunIsSuspendedAndGoesOnWhenItReturns() throws Exception {
        Manifest campaign = campaign("100", 1000)
                .with(
                        "/spec/template",
                        "spec: "
                                + Manifest.sleeping(600).pool("slots: 1").tree().get("spec"))
                .spec("maxConcurrentRuns: 1");
        sandbox.tryApply(campaign.spec("matrix: [{path: seed, values: [1]}]")).ok();
        Run run = sandbox.run(Cluster.await()
                .until(this::runs, runs -> !runs.isEmpty())
                .keySet()
                .iterator()
                .next());
        run.awaitProgress();
        sandbox.tryApply(campaign.spec("matrix: [{path: seed, values: [2]}]")).ok();
        long kept = Run.samples(run.awaitPhase("Suspended"));
        sandbox.tryApply(campaign.spec("matrix: [{path: seed, values: [1]}]")).ok();
        assertThat(Run.samples(run.awaitPhase("Running"))).isPositive().isGreaterThanOrEqualTo(kept);
        sandbox.kubectl("delete", "mlmccampaign", "calls").ok();
    }

    private static Manifest campaign(String strikes, int samples) throws IOException {
        return Manifest.example("campaign")
                .with(
                        "/spec/template/spec",
                        "{target: {samples: [%d, 100]}, pools: [{name: cpu, slots: 1, slotResources: {cpu: 100m, memory: 256Mi}}]}"
                                .formatted(samples))
                .with("/spec/matrix/1", "values: [" + strikes + "]");
    }

    /** Applies the campaign, and returns its status once it has ended. */
    private JsonNode rollOut(Manifest campaign, String phase) {
        sandbox.tryApply(campaign).ok();
        JsonNode status = Cluster.await()
                .atMost(Duration.ofMinutes(10))
                .until(
                        () -> {
                            mostAtOnce = Math.max(mostAtOnce, (int) runs().values().stream()
                                    .filter(run -> !ended(run))
                                    .count());
                            return get("mlmccampaign/calls");
                        },
                        CampaignIT::ended)
                .get("status");
        assertThat(status.get("phase").asText()).as(status::toString).isEqualTo(phase);
        return status;
    }

    private static boolean ended(JsonNode resource) {
        return resource.at("/status/observedGeneration").equals(resource.at("/metadata/generation"))
                && resource.at("/status/phase").asText().matches("Succeeded|Failed");
    }

    private static String identity(JsonNode run) {
        return run.at("/metadata/uid") + " " + run.at("/metadata/generation");
    }

    private Map<String, JsonNode> runs() throws IOException {
        return get("mlmcruns")
                .get("items")
                .valueStream()
                .collect(Collectors.toMap(run -> run.at("/metadata/name").asText(), run -> run));
    }

    private JsonNode get(String what) throws IOException {
        return JSON.readTree(sandbox.kubectl("get", what, "-o", "json").ok());
    }
}

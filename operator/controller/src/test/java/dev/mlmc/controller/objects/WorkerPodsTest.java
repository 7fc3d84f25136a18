package dev.mlmc.controller.objects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlmc.api.MLMCRun;
import dev.mlmc.api.manifest.Manifests;
import dev.mlmc.api.status.RunStatus;
import dev.mlmc.api.value.Durations;
import dev.mlmc.controller.Fixtures;
import dev.mlmc.kubernetes.names.Labels;
import dev.mlmc.kubernetes.names.ObjectNames;
import dev.mlmc.pod.gang.GangMember;
import dev.mlmc.runtime.fleet.WorkerShape;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.Quantity;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkerPodsTest {
    private static List<Pod> pods(String model, String pool, int slots) {
        return Fixtures.pods(Fixtures.run(model, pool), new WorkerShape("cpu", 2, slots), "cpu-l2-0");
    }

    private static Container worker(Pod pod) {
        return pod.getSpec().getContainers().get(0);
    }

    @Test
    void requestsAreThoseOfASlotTimesTheSlotsAndAllButCpuIsLimited() {
        Pod pod = pods(
                        "builtin: {name: gbm}",
                        "slots: 8, slotResources: {cpu: 250m, memory: 1.5Gi, nvidia.com/gpu: 1}",
                        3)
                .get(0);

        var limits = Map.of("memory", new Quantity("4608Mi"), "nvidia.com/gpu", new Quantity("3"));
        assertThat(worker(pod).getResources().getLimits()).isEqualTo(limits);
        assertThat(worker(pod).getResources().getRequests())
                .containsAllEntriesOf(limits)
                .containsEntry("cpu", new Quantity("750m"));
        assertThat(pod.getSpec().getInitContainers()).isEmpty();
    }

    @Test
    void aWorkerOutwaitsTheEightMinutesThatADiskTakesToLeaveALostNode() {
        List<String> arguments =
                worker(pods("builtin: {name: gbm}", "slots: 1", 1).get(0)).getArgs();

        assertThat(arguments)
                .filteredOn(argument -> argument.startsWith("--patience="))
                .map(argument -> Durations.parse(argument.substring(argument.indexOf('=') + 1)))
                .singleElement()
                .matches(patience -> patience.toMinutes() >= 2 * 8);
    }

    @Test
    void anAuthorsLabelsCannotReplaceOurs() {
        Pod pod = pods("builtin: {name: gbm}", "labels: {team: flow, mlmc.dev/run-uid: other}", 1)
                .get(0);

        assertThat(pod.getMetadata().getLabels()).containsEntry("team", "flow").containsEntry(Labels.RUN_UID, "first");
    }

    @Test
    void aGangSharesItsSlotsAmongPodsAndOnlyTheFirstWorks() {
        List<Pod> gang =
                pods("command: {run: [solve]}, image: solver", "slots: 5, slotsPerPod: 2, slotResources: {cpu: 1}", 5);

        assertThat(gang)
                .extracting(pod ->
                        worker(pod).getResources().getRequests().get("cpu").getAmount())
                .containsExactly("2", "2", "1");
        assertThat(worker(gang.get(0)).getArgs()).contains("--slots=5", "--indivisible");
        assertThat(gang.subList(1, 3)).allMatch(pod -> worker(pod).getCommand().contains(GangMember.class.getName()));
    }

    @Test
    void aServerImageRunsUnchangedBesideTheWorkerAndGetsTheSlots() {
        Pod pod = pods("umbridge: {server: {image: tsunami}}", "slots: 4, slotResources: {cpu: 2}", 4)
                .get(0);

        assertThat(worker(pod).getImage()).isEqualTo("mlmc:test");
        assertThat(pod.getSpec().getInitContainers()).singleElement().satisfies(server -> {
            assertThat(server.getImage()).isEqualTo("tsunami");
            assertThat(server.getCommand()).isEmpty();
            assertThat(server.getResources().getRequests()).containsEntry("cpu", new Quantity("8"));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "7.5", "x.y-", "a-name-that-is-cut-just-after-a-hyphen--"})
    void anyRunNameGivesValidObjectNamesThatDifferByUid(String start) {
        MLMCRun run = Fixtures.run("slots: 1");
        run.getMetadata().setName(start + "z".repeat(200));
        String first = new ObjectNames(run).base();
        run.getMetadata().setUid("second");

        assertThat(new ObjectNames(run).base()).isNotEqualTo(first).matches("[a-z]([-a-z0-9]{0,50}[a-z0-9])?");
        assertThat(new ObjectNames(run).labels("worker").get(Labels.RUN)).hasSizeLessThanOrEqualTo(63);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "volumes: [{name: a, secret: {secretName: a}}, {name: b, emptyDir: {}}]|65532",
                "volumes: [{name: a, secret: {secretName: a}}, {name: b, persistentVolumeClaim: {claimName: lab}}]|",
                "volumes: [{name: a, csi: {driver: nfs}}]|",
                "volumes: [{name: b, persistentVolumeClaim: {claimName: lab}}], fsGroup: 2000|2000"
            })
    void aSharedVolumeChangesItsGroupOnlyWhenThePoolAsks(String pool, Long group) {
        assertThat(pods("builtin: {name: gbm}", pool, 1)
                        .get(0)
                        .getSpec()
                        .getSecurityContext()
                        .getFsGroup())
                .isEqualTo(group);
    }

    @Test
    void claimsAndLimitsReachTheSimulator() {
        Pod pod = pods(
                        "builtin: {name: gbm}",
                        "slots: 2, slotResources: {memory: 1Gi}, slotLimits: {memory: 3Gi}, resourceClaims: [{name: gpu, resourceClaimTemplateName: a100}]",
                        2)
                .get(0);

        assertThat(worker(pod).getResources().getLimits()).containsEntry("memory", new Quantity("6Gi"));
        assertThat(worker(pod).getResources().getClaims()).extracting("name").containsExactly("gpu");
        assertThat(pod.getSpec().getResourceClaims())
                .extracting("resourceClaimTemplateName")
                .containsExactly("a100");
    }

    @ParameterizedTest
    @CsvSource({"0, 1, true", "5, 1, false", "5, 600, true"})
    void autoscalersMayMoveOnlyWorkersWhoseSamplesAreKnownToBeQuick(long samples, double seconds, boolean marked) {
        MLMCRun run = Fixtures.run("slots: 1");
        run.setStatus(Manifests.readStored(
                "{\"levels\": [{\"level\": 0, \"pools\": [{\"name\": \"cpu\", \"samples\": %d, \"slotSecondsPerSample\": %s}]}]}"
                        .formatted(samples, seconds),
                RunStatus.class));

        Pod pod = Fixtures.pods(run, new WorkerShape("cpu", 0, 1), "cpu-l0-0").get(0);

        assertThat(pod.getMetadata().getAnnotations().containsKey("karpenter.sh/do-not-disrupt"))
                .isEqualTo(marked);
    }
}

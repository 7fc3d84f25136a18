package dev.mlmc.adapters.process;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlmc.adapters.TestRun;
import dev.mlmc.sdk.Parameters;
import dev.mlmc.sdk.Setup;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SlotEnvironmentTest {
    private static Map<String, String> environment(
            Map<String, String> worker, String pool, int firstSlot, int slots, boolean ranks) {
        Map<String, String> environment = new HashMap<>(worker);
        var spec = TestRun.spec("model: {command: {run: [echo]}}\npools: [{name: gpu, slots: 4, " + pool + "}]");
        SlotEnvironment.apply(
                environment,
                spec.pools().get(0),
                new Setup(Parameters.NONE, List.of(), "gpu", firstSlot, slots, 4),
                ranks);
        return environment;
    }

    @Test
    void theSecretStaysBehind() {
        assertThat(environment(Map.of("MLMC_SECRET", "s", "LANG", "C"), "", 0, 1, false))
                .doesNotContainKey("MLMC_SECRET")
                .containsEntry("LANG", "C");
    }

    @Test
    void threadsFollowTheSlotsUnlessThePoolSetsThem() {
        assertThat(environment(
                        Map.of("OMP_NUM_THREADS", "64"), "env: [{name: MKL_NUM_THREADS, value: '1'}]", 0, 3, false))
                .containsEntry("OMP_NUM_THREADS", "3")
                .containsEntry("MKL_NUM_THREADS", "1");
        assertThat(environment(Map.of(), "", 0, 3, true)).containsEntry("OMP_NUM_THREADS", "1");
        assertThat(environment(Map.of("MLMC_SLOTS_PER_POD", "2"), "", 0, 4, false))
                .containsEntry("OMP_NUM_THREADS", "2")
                .containsEntry("MLMC_SLOTS", "4");
    }

    @Test
    void thePoolOverridesAnInheritedVariableUnlessKubernetesHasExpandedIt() {
        String pool = "env: [{name: LIBRARIES, value: $ORIGIN/lib}, {name: DATA, value: $(ROOT)/data}]";
        assertThat(environment(Map.of("LIBRARIES", "/usr/lib", "DATA", "/mnt/data"), pool, 0, 1, false))
                .containsEntry("LIBRARIES", "$ORIGIN/lib")
                .containsEntry("DATA", "/mnt/data");
    }

    @Test
    void splitSlotsGetTheirOwnGpus() {
        String pool = "slotResources: {nvidia.com/gpu: 1}";
        assertThat(environment(Map.of(), pool, 2, 2, false)).containsEntry("CUDA_VISIBLE_DEVICES", "2,3");
        assertThat(environment(Map.of("CUDA_VISIBLE_DEVICES", "GPU-a,GPU-b,GPU-c,GPU-d"), pool, 1, 1, false))
                .containsEntry("CUDA_VISIBLE_DEVICES", "GPU-b");
        assertThat(environment(Map.of(), pool, 0, 4, false)).doesNotContainKey("CUDA_VISIBLE_DEVICES");
        assertThat(environment(Map.of(), "", 1, 1, false)).doesNotContainKey("CUDA_VISIBLE_DEVICES");
        assertThat(environment(Map.of(), "slotResources: {nvidia.com/mig-1g.10gb: 1}", 1, 1, false))
                .containsEntry("CUDA_VISIBLE_DEVICES", "1");
    }
}

package dev.mlmc.api.status;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.mlmc.api.MLMCRun;
import dev.mlmc.api.manifest.Trees;
import io.fabric8.kubernetes.api.model.Condition;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.luaj.vm2.Globals;
import org.luaj.vm2.LoadState;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.compiler.LuaC;

/** What GitOps tools make of a status. The cluster tests do the same with the real kstatus. */
class HealthTest {
    @ParameterizedTest
    @CsvSource({
        "PENDING,Progressing,Ready=False Reconciling=True",
        "RUNNING,Progressing,Ready=False Reconciling=True",
        "SUSPENDED,Suspended,Ready=False",
        "SUCCEEDED,Healthy,Ready=True",
        "FAILED,Degraded,Ready=False Stalled=True"
    })
    void eachPhaseHasItsHealthAndConditions(Phase phase, String health, String conditions) throws IOException {
        RunStatus status = RunStatus.builder()
                .observedGeneration(2L)
                .phase(phase)
                .message("why")
                .build()
                .withConditions(List.of(), Instant.EPOCH);
        assertThat(status.conditions().stream().map(condition -> condition.getType() + "=" + condition.getStatus()))
                .containsExactly(conditions.split(" "));
        assertThat(argoHealth(status)).isEqualTo(health + ": why");
        assertThat(argoHealth(status.toBuilder().observedGeneration(1L).build()))
                .startsWith("Progressing");
    }

    @Test
    void aResourceThatTheOperatorHasNotSeenIsProgressing() throws IOException {
        assertThat(argoHealth(null)).startsWith("Progressing");
        assertThat(argoHealth(RunStatus.builder().observedGeneration(-1L).build()))
                .startsWith("Progressing");
    }

    @Test
    void aConditionKeepsItsTimeUntilItsStatusChanges() {
        List<Condition> running = Conditions.of(Phase.RUNNING, null, null, 1L, List.of(), Instant.EPOCH);
        assertThat(Conditions.of(Phase.FAILED, null, null, 1L, running, Instant.ofEpochMilli(61_500)))
                .extracting(Condition::getLastTransitionTime)
                .containsExactly("1970-01-01T00:00:00Z", "1970-01-01T00:01:01Z");
    }

    /** Runs the script as Argo CD does: with the resource as {@code obj}, and no standard library. */
    private static String argoHealth(RunStatus status) throws IOException {
        JsonNode scripts = new YAMLMapper()
                .readTree(
                        Path.of("../../manifests/gitops/argocd/argocd-cm.yaml").toFile())
                .get("data");
        MLMCRun run = new MLMCRun();
        run.getMetadata().setGeneration(2L);
        run.setStatus(status);
        Globals lua = new Globals();
        LoadState.install(lua);
        LuaC.install(lua);
        lua.set("obj", lua(Trees.of(run)));
        LuaValue health = lua.load(scripts.get("resource.customizations.health.mlmc.dev_MLMCRun")
                        .asText())
                .call();
        return health.get("status") + ": " + health.get("message");
    }

    private static LuaValue lua(Object tree) {
        if (tree instanceof Map<?, ?> map) {
            LuaTable table = new LuaTable();
            map.forEach((key, value) -> table.set((String) key, lua(value)));
            return table;
        }
        if (tree instanceof List<?> list) {
            return LuaValue.listOf(list.stream().map(HealthTest::lua).toArray(LuaValue[]::new));
        }
        return tree instanceof Number number
                ? LuaValue.valueOf(number.doubleValue())
                : LuaValue.valueOf(tree.toString());
    }
}

package dev.mlmc.airflow.completion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mlmc.airflow.Runs;
import dev.mlmc.airflow.client.AirflowException;
import dev.mlmc.api.MLMCRun;
import dev.mlmc.api.manifest.Manifests;
import dev.mlmc.api.status.Phase;
import dev.mlmc.api.status.RunStatus;
import dev.mlmc.api.validation.BadInputException;
import io.fabric8.kubernetes.api.model.Condition;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CompletionTest {
    private static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");

    private static MLMCRun run(String action, String phase, int samples) {
        MLMCRun run = Runs.with("onCompletion: {" + action + "}", "");
        run.setStatus(Manifests.readStored("""
                {"observedGeneration": 1, "phase": "%s", "reason": "Why", "estimates": [{"name": "value", "mean": 1.5}],
                 "levels": [{"level": 0, "samples": %d, "failed": 0}]}
                """.formatted(phase, samples), RunStatus.class)
                .withConditions(List.of(), NOW));
        return run;
    }

    private static String id(MLMCRun run) {
        return Completion.of(run).orElseThrow().id();
    }

    @Test
    void onlyAnEndOfThePresentSpecIsNews() {
        MLMCRun edited = run("dag: d", "Succeeded", 10);
        edited.getMetadata().setGeneration(2L);

        assertThat(List.of(
                        edited,
                        run("dag: d", "Running", 10),
                        run("dag: d", "Suspended", 10),
                        run("dag: d, onlyIfSucceeded: true", "Failed", 10)))
                .allMatch(run -> Completion.of(run).isEmpty());
        assertThat(Completion.of(run("dag: d", "Failed", 10)).orElseThrow().results())
                .containsEntry("phase", "Failed")
                .containsEntry("namespace", "science")
                .containsEntry("estimates", List.of(Map.of("name", "value", "mean", 1.5)));
    }

    @Test
    void theIdChangesWithTheResultAndNotWithTheGeneration() {
        MLMCRun first = run("dag: d", "Succeeded", 10);
        MLMCRun edited = run("dag: d", "Succeeded", 10);
        edited.getMetadata().setGeneration(2L);
        edited.setStatus(edited.getStatus().toBuilder()
                .observedGeneration(2L)
                .completionTime(NOW.toString())
                .build());
        MLMCRun namesake = run("dag: d", "Succeeded", 10);
        namesake.getMetadata().setUid("second");

        assertThat(id(edited)).isEqualTo(id(first));
        assertThat(Stream.of(first, namesake, run("dag: d", "Succeeded", 11), run("dag: e", "Succeeded", 10))
                        .map(CompletionTest::id))
                .doesNotHaveDuplicates();
    }

    /** Another id would trigger the DAG again for every finished run, after an upgrade. */
    @Test
    void theIdIsStable() {
        assertThat(id(run("dag: d", "Succeeded", 10))).isEqualTo("mlmc-study-be5c7bfab0b53eb8");
    }

    @Test
    void aDelayIsAConditionThatLastsUntilTheRunGoesOn() {
        MLMCRun run = run("dag: d", "Succeeded", 10);
        List<Condition> delayed = Completion.of(run)
                .orElseThrow()
                .delayedBy(new AirflowException(AirflowException.Kind.UNAVAILABLE, "down"), NOW);
        run.setStatus(run.getStatus().withConditions(delayed, NOW));

        assertThat(run.getStatus().conditions()).map(Condition::getReason).containsExactly("Why", "AirflowUnavailable");
        assertThat(Completion.of(run).orElseThrow().isOwed()).isTrue();
        assertThat(run.getStatus().toBuilder()
                        .phase(Phase.RUNNING)
                        .build()
                        .withConditions(delayed, NOW)
                        .conditions())
                .map(Condition::getType)
                .doesNotContain(Completion.CONDITION);
    }

    @Test
    void aLocalRunWithoutCredentialsDoesNotStart() {
        List<MLMCRun> runs = List.of(run("dag: d", "Pending", 0));

        assertThatThrownBy(() -> new LocalCompletions(runs, runs, Map.of(), line -> {}))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("MLMC_AIRFLOW_USERNAME");
    }
}

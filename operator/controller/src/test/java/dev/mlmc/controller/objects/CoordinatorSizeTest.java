package dev.mlmc.controller.objects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlmc.api.manifest.Manifests;
import io.fabric8.kubernetes.api.model.Quantity;
import io.fabric8.kubernetes.api.model.ResourceRequirements;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoordinatorSizeTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "outputs: [{name: flux}]|128|384Mi",
                "outputs: [{name: field, size: 100000}]|256|512Mi",
                "coordinator: {resources: {memory: 1Gi}}|768|1Gi"
            })
    void theHeapFollowsTheOutputsOrTheMemoryAskedFor(String fields, long heap, String limit) {
        String manifest = """
                apiVersion: mlmc.dev/v1alpha1
                kind: MLMCRun
                metadata: {name: study}
                spec: {model: {command: {run: [solve]}}, levels: [{}], target: {standardError: 1}, %s}
                """.formatted(fields);
        var chart = new ResourceRequirements(List.of(), Map.of("memory", new Quantity("384Mi")), Map.of());

        CoordinatorSize size =
                CoordinatorSize.of(Manifests.parse(manifest, "test").get(0).getSpec(), chart);

        assertThat(size.heapMebibytes()).isEqualTo(heap);
        assertThat(size.resources().getLimits()).containsEntry("memory", new Quantity(limit));
    }
}

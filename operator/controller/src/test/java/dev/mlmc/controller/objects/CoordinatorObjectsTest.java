package dev.mlmc.controller.objects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlmc.api.MLMCRun;
import dev.mlmc.api.manifest.Manifests;
import dev.mlmc.controller.Fixtures;
import io.fabric8.kubernetes.api.model.PodSpec;
import org.junit.jupiter.api.Test;

class CoordinatorObjectsTest {
    @Test
    void theRunsAffinityReachesItsCoordinator() {
        MLMCRun run = Manifests.parse("""
                apiVersion: mlmc.dev/v1alpha1
                kind: MLMCRun
                metadata: {name: study, namespace: science}
                spec:
                  model: {builtin: {name: gbm}}
                  target: {rmse: 0.1}
                  coordinator:
                    affinity:
                      nodeAffinity:
                        requiredDuringSchedulingIgnoredDuringExecution:
                          nodeSelectorTerms: [{matchExpressions: [{key: spot, operator: DoesNotExist}]}]
                """, "test").get(0);
        run.getMetadata().setUid("first");

        PodSpec pod = new CoordinatorObjects(Fixtures.SETTINGS, run).pod("claim");

        assertThat(pod.getAffinity())
                .isNotNull()
                .isEqualTo(run.getSpec().coordinator().affinity());
    }
}

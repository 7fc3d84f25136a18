package dev.mlmc.airflow;

import dev.mlmc.api.MLMCRun;
import dev.mlmc.api.manifest.Manifests;

/** Runs as the API server would return them. */
public final class Runs {
    private Runs() {}

    /** With these further fields in {@code spec.airflow}, and these pools. */
    public static MLMCRun with(String airflow, String pools) {
        MLMCRun run = Manifests.parse("""
                apiVersion: mlmc.dev/v1alpha1
                kind: MLMCRun
                metadata: {name: study, namespace: science}
                spec:
                  model: {builtin: {name: gbm}}
                  target: {rmse: 0.1}
                  airflow: {url: "https://airflow.example", %s}
                  pools: [%s]
                """.formatted(airflow, pools), "test").get(0);
        run.getMetadata().setUid("first");
        run.getMetadata().setGeneration(1L);
        return run;
    }
}

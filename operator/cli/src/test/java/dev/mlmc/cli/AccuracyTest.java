package dev.mlmc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlmc.api.manifest.Manifests;
import dev.mlmc.api.status.RunStatus;
import dev.mlmc.runtime.local.LocalRun;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The promise of a run, checked over many. The accuracy benchmark does the same with ten times the seeds. */
class AccuracyTest {
    private static final int RUNS = 100;
    private static final double TARGET = 0.05;
    private static final List<String> PAYOFFS = List.of("european", "asian", "lookback", "digital", "barrier");
    private static final double[] EXACT = {10.450584, 5.763, 17.216802, 53.232482, 9.949270};

    @Test
    void theObservedErrorIsTheTarget() {
        double squares = 0;
        for (int seed = 0; seed < RUNS; seed++) {
            String payoff = PAYOFFS.get(seed % PAYOFFS.size());
            String manifest = """
                    apiVersion: mlmc.dev/v1alpha1
                    kind: MLMCRun
                    metadata: {name: accuracy}
                    spec: {seed: %d, model: {builtin: {name: gbm, parameters: {payoff: %s}}}, target: {rmse: %s}}
                    """.formatted(seed, payoff, TARGET);
            RunStatus status = LocalRun.start(Manifests.parse(manifest, payoff).get(0), Path.of(""), null)
                    .await();
            assertThat(status.reason()).as(manifest).isEqualTo("TargetReached");
            double error = (status.estimates().get(0).mean() - EXACT[seed % EXACT.length]) / TARGET;
            assertThat(error).as(manifest).isBetween(-5.0, 5.0);
            squares += error * error;
        }
        // The root mean square of so many errors is itself uncertain by 7%.
        assertThat(Math.sqrt(squares / RUNS)).isBetween(0.6, 1.25);
    }
}

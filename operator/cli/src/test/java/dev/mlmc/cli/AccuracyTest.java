package dev.mlmc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlmc.api.manifest.Manifests;
import dev.mlmc.api.status.RunStatus;
import dev.mlmc.runtime.local.LocalRun;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The promise of a run, checked over many: the error that is observed is no more than the one asked for. */
class AccuracyTest {
    private static final int SEEDS = 200;
    private static final double TARGET = 0.05;

    @ParameterizedTest
    @CsvSource({"european, 10.450583572", "asian, 5.763", "lookback, 17.216802237", "digital, 53.232481545", "barrier, 9.949270309"})
    void theObservedErrorMeetsTheTarget(String payoff, double exact) {
        double squares = 0;
        for (int seed = 1; seed <= SEEDS; seed++) {
            String manifest = """
                    {apiVersion: mlmc.dev/v1alpha1, kind: MLMCRun, metadata: {name: accuracy},
                     spec: {seed: %d, model: {builtin: {name: gbm, parameters: {payoff: %s}}}, target: {rmse: %s}}}
                    """.formatted(seed, payoff, TARGET);
            RunStatus status = LocalRun.start(Manifests.parse(manifest, payoff).get(0), Path.of(""), null).await();
            assertThat(status.reason()).as("seed %d", seed).isEqualTo("TargetReached");
            squares += Math.pow(status.estimates().get(0).mean() - exact, 2);
        }
        assertThat(Math.sqrt(squares / SEEDS)).isLessThanOrEqualTo(1.15 * TARGET);
    }
}

package dev.mlmc.bench.blue;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnsemblesTest {
    private static final int SEEDS = 24;

    /** Without an allowance for unseen tails, the ratios are 1.4 and 2.8. One run that misses the peak can make the second 1.7. */
    @ParameterizedTest
    @CsvSource({"taylor, 100, 1.25", "peak, 1000, 2"})
    void heavyTailsGetAnHonestErrorAndAWarning(String name, int budget, double most) {
        Ensemble ensemble = Ensemble.ALL.stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow();
        BlueBenchmark.Score score = BlueBenchmark.score(ensemble, budget, SEEDS);

        assertThat(score.error()).isBetween(0.5, most);
        assertThat(score.warned()).isGreaterThanOrEqualTo(SEEDS * 3 / 4);
    }
}

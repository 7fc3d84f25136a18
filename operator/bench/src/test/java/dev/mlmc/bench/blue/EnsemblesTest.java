package dev.mlmc.bench.blue;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnsemblesTest {
    private static final int SEEDS = 24;

    @ParameterizedTest
    @ValueSource(strings = {"taylor", "bursts"})
    void heavyTailsGetAnHonestErrorAndAWarning(String name) {
        Ensemble ensemble = Ensemble.ALL.stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow();
        BlueBenchmark.Score score = BlueBenchmark.score(ensemble, 100, SEEDS);

        assertThat(score.error()).isBetween(0.5, 1.2);
        assertThat(score.warned()).isGreaterThanOrEqualTo(SEEDS * 3 / 4);
    }
}

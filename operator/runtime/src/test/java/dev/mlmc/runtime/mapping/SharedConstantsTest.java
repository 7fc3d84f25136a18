package dev.mlmc.runtime.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlmc.api.spec.RunSpec;
import dev.mlmc.core.statistics.Replicates;
import dev.mlmc.sdk.random.LevelRandomness;
import dev.mlmc.sdk.random.Sampling;
import org.junit.jupiter.api.Test;

/** Modules that do not see each other each set these numbers. */
class SharedConstantsTest {
    @Test
    void theEngineSortsSamplesIntoAsManyCopiesAsSobolSamplingDraws() {
        assertThat(Replicates.COPIES).isEqualTo(Sampling.REPLICATES);
    }

    @Test
    void aManifestMayNameAsManyLevelsAsHaveRandomStreams() {
        assertThat(RunSpec.MAX_LEVELS).isEqualTo(LevelRandomness.MAX_LEVELS);
    }
}

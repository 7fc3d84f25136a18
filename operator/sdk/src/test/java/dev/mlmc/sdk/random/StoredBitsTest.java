package dev.mlmc.sdk.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Stored runs go on from their last index, so none of these values may ever change. */
class StoredBitsTest {
    private static final LevelRandomness LEVEL = new LevelRandomness(7, 2);

    @Test
    void singleDraws() {
        assertThat(LEVEL.stream(5).nextLong()).isEqualTo(-1453063115451162487L);
        assertThat(LEVEL.uniform(5, -1)).isEqualTo(0.8404510570050735);
        assertThat(LEVEL.normal(5, 3)).isEqualTo(1.4084172642468855);
        assertThat(LEVEL.stream(5).nextExponential()).isEqualTo(0.5546276709898302);
    }

    @Test
    void sobolPoints() {
        LevelRandomness sobol = new LevelRandomness(7, 2, Sampling.SOBOL);
        double[] values = new double[1100];
        Arrays.setAll(values, dimension -> sobol.normal((1L << 37) - 1 - dimension, -1L - dimension));
        assertThat(Arrays.hashCode(values)).isEqualTo(-1478260426);
    }

    @Test
    void seeds() {
        assertThat(LEVEL.seed(5)).isEqualTo(3262822379570242880L);
        assertThat(LEVEL.seed31(5)).isEqualTo(1402929717);
    }

    @Test
    void enoughDrawsToReachEveryLayerAndTheTails() {
        double[] values = new double[1 << 20];
        LEVEL.normals(0, values.length, 0, values);
        assertThat(Arrays.hashCode(values)).isEqualTo(1023348859);
        LEVEL.exponentials(0, values.length, 0, values);
        assertThat(Arrays.hashCode(values)).isEqualTo(-862326470);
    }
}

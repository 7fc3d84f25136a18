package dev.mlmc.sdk.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashSet;
import java.util.Set;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SobolTest {
    private static final LevelRandomness SOBOL = new LevelRandomness(7, 2, Sampling.SOBOL);
    private static final LevelRandomness RANDOM = new LevelRandomness(7, 2);

    private static double coordinate(LevelRandomness level, long replicate, long point, int dimension) {
        return level.uniform(point * Sampling.REPLICATES + replicate, -1 - dimension);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1024, 1L << 30, 1L << 40})
    void eachReplicateIsANet(long first) {
        for (int rows = 1; rows <= 1024; rows *= 2) {
            Set<Integer> boxes = new HashSet<>();
            Set<Integer> strips = new HashSet<>();
            for (long point = first; point < first + 1024; point++) {
                int row = (int) (rows * coordinate(SOBOL, 5, point, 0));
                boxes.add(1024 * row + (int) (1024.0 / rows * coordinate(SOBOL, 5, point, 1)));
                strips.add((int) (1024 * coordinate(SOBOL, 5, point, 999)));
            }
            assertThat(boxes).hasSize(1024);
            assertThat(strips).hasSize(1024);
        }
    }

    /** Owen's scrambling makes the variance fall as n^-3 on a smooth function; a shift alone gives n^-2. */
    @Test
    void replicatesAreUnbiasedAndIndependentWithOwensVariance() {
        int points = 256;
        int seeds = 100;
        double squares = 0;
        double squaresOfMeans = 0;
        for (int seed = 0; seed < seeds; seed++) {
            LevelRandomness level = new LevelRandomness(seed, 0, Sampling.SOBOL);
            double mean = 0;
            for (int replicate = 0; replicate < Sampling.REPLICATES; replicate++) {
                double error = -0.5;
                for (int point = 0; point < points; point++) {
                    error += coordinate(level, replicate, point, 3) / points;
                }
                squares += error * error / Sampling.REPLICATES / seeds;
                mean += error / Sampling.REPLICATES;
            }
            squaresOfMeans += mean * mean / seeds;
        }
        double exact = 1 / (12 * Math.pow(points, 3));
        assertThat(squares).isCloseTo(exact, withinPercentage(25));
        assertThat(squaresOfMeans * Sampling.REPLICATES).isCloseTo(exact, withinPercentage(40));
    }

    @Test
    void otherLawsAreInversionsOfTheSameCoordinate() {
        double[] uniforms = new double[100];
        double[] normals = new double[100];
        double[] exponentials = new double[100];
        SOBOL.uniforms(50, 100, -3, uniforms);
        SOBOL.normals(50, 100, -3, normals);
        SOBOL.exponentials(50, 100, -3, exponentials);
        for (int i = 0; i < 100; i++) {
            assertThat(uniforms[i]).isEqualTo(SOBOL.uniform(50 + i, -3));
            assertThat(NormalDistribution.of(0, 1).cumulativeProbability(normals[i]))
                    .isCloseTo(uniforms[i], within(1e-14));
            assertThat(Math.exp(-exponentials[i])).isCloseTo(uniforms[i], within(1e-14));
        }
    }

    @Test
    void allElseStaysPseudoRandom() {
        assertThat(SOBOL.normal(5, 0)).isEqualTo(RANDOM.normal(5, 0));
        assertThat(SOBOL.uniform(5, -1001)).isEqualTo(RANDOM.uniform(5, -1001));
        assertThat(SOBOL.seed(5)).isEqualTo(RANDOM.seed(5));
    }
}

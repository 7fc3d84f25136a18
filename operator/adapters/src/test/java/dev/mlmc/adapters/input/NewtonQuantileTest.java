package dev.mlmc.adapters.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewtonQuantileTest {
    @ParameterizedTest
    @CsvSource({"3,2", "0.5,0.5", "0.02,7", "7,0.05", "1,1", "4000,9000"})
    void agreesWithTheLibrarysSearch(double first, double second) {
        SplittableRandom random = new SplittableRandom(1);
        for (ContinuousDistribution distribution :
                List.of(BetaDistribution.of(first, second), GammaDistribution.of(first, second))) {
            NewtonQuantile quantile = new NewtonQuantile(distribution);
            for (double p : random.doubles(1000).toArray()) {
                assertThat(quantile.applyAsDouble(p))
                        .as("at %s", p)
                        .isCloseTo(distribution.inverseCumulativeProbability(p), withinPercentage(1e-10));
            }
        }
    }
}

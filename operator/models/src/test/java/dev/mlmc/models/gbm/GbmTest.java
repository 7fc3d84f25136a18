package dev.mlmc.models.gbm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mlmc.models.Trial;
import dev.mlmc.sdk.random.Sampling;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GbmTest {
    private static final int[] COUNTS = {4_000_000, 400_000, 200_000, 100_000, 50_000, 25_000, 12_000, 6_000, 3_000};

    private static Trial trial(String payoff, String scheme) {
        return new Trial("gbm", Map.of("payoff", payoff, "scheme", scheme));
    }

    /** Black and Scholes; Goldman, Sosin and Gatto's lookback; Merton's barrier. The Asian value is numerical. */
    @ParameterizedTest
    @CsvSource({
        "european, 10.450583572",
        "asian, 5.763",
        "lookback, 17.216802237",
        "digital, 53.232481545",
        "barrier, 9.949270309",
        "terminal, 105.127109638"
    })
    void pricesAreExact(String payoff, double exact) throws Exception {
        trial(payoff, "milstein").assertMean(exact, 0.003, COUNTS);
        trial(payoff, "euler").assertMean(exact, 0.01, COUNTS);
    }

    @Test
    void levelsHaveTheirKnownMoments() throws Exception {
        Trial european = trial("european", "milstein");
        european.assertMean(10.05388, 0, 4_000_000);
        assertThat(european.sample(0, 1_000_000, false).corrections().getVariance())
                .isCloseTo(196.054, withinPercentage(1));
        assertThat(european.sample(5, 100_000, true).corrections().getVariance())
                .isCloseTo(0.00084, withinPercentage(5));
    }

    @ParameterizedTest
    @CsvSource({
        "european, milstein, 2",
        "asian, milstein, 2",
        "lookback, milstein, 2",
        "barrier, milstein, 1.5",
        "digital, milstein, 1.5",
        "european, euler, 1",
        "digital, euler, 0.5"
    })
    void variancesFallAtLeastAtTheirProvenRates(String payoff, String scheme, double beta) throws Exception {
        double[] variances = new double[4];
        for (int k = 0; k < variances.length; k++) {
            variances[k] = trial(payoff, scheme)
                    .sample(4 + k, 50_000, true)
                    .corrections()
                    .getVariance();
        }
        assertThat(Math.log(variances[0] / variances[3]) / Math.log(8)).isGreaterThan(beta - 0.2);
    }

    /** A high volatility and few steps make any error in the coupling large. */
    @ParameterizedTest
    @CsvSource({"european, true", "asian, true", "lookback, true", "barrier, false", "digital, false"})
    void theCoarseHalfIsTheLevelBelow(String payoff, boolean inLaw) throws Exception {
        Trial trial = new Trial("gbm", Map.of("payoff", payoff, "volatility", 0.6)).levels("steps", 1, 3, 6);
        for (int level = 1; level <= 2; level++) {
            trial.assertConsistent(level, 500_000);
            if (inLaw) {
                double[] coarse = trial.sample(level, 200_000, true).coarse();
                double[] below = trial.sample(level - 1, coarse.length, false).fine();
                assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(coarse, below))
                        .isLessThan(2 * Math.sqrt(2.0 / coarse.length));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"european", "asian", "lookback", "barrier", "digital"})
    void sobolPointsKeepEveryLevelsLaw(String payoff) throws Exception {
        int count = 16_384;
        Trial trial = trial(payoff, "milstein").levels("steps", 1, 6, 78);
        for (int level = 1; level <= 2; level++) {
            Trial.Halves random = trial.sampling(Sampling.RANDOM).sample(level, count, true);
            Trial.Halves sobol = trial.sampling(Sampling.SOBOL).sample(level, count, true);
            assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(sobol.fine(), random.fine()))
                    .isLessThan(2 * Math.sqrt(2.0 / count));
            SummaryStatistics corrections = random.corrections();
            assertThat(sobol.corrections().getMean())
                    .isCloseTo(corrections.getMean(), within(4 * Math.sqrt(2 * corrections.getVariance() / count)));
        }
    }

    /** Random sampling would need 2e8 samples for this error. */
    @ParameterizedTest
    @ValueSource(strings = {"european", "asian", "lookback", "barrier", "digital", "terminal"})
    void paddingLeavesASmallBlockUnchanged(String payoff) throws Exception {
        for (Sampling sampling : Sampling.values()) {
            Trial trial = trial(payoff, "milstein").sampling(sampling);
            Trial.Halves few = trial.sample(3, 7, true);
            Trial.Halves many = trial.sample(3, 100, true);
            assertThat(many.fine()).startsWith(few.fine());
            assertThat(many.coarse()).startsWith(few.coarse());
        }
    }

    @Test
    void sobolPointsConvergeFaster() throws Exception {
        Trial trial = trial("european", "milstein").sampling(Sampling.SOBOL);
        assertThat(trial.sample(0, 1 << 18, false).corrections().getMean()).isCloseTo(10.05388, within(0.001));
    }

    @Test
    void everyParameterCounts() throws Exception {
        double spread = 0.3 * Math.sqrt(2);
        double d = (Math.log(90.0 / 110) + 0.02 * 2) / spread - spread / 2;
        NormalDistribution normal = new NormalDistribution();
        double exact =
                90 * normal.cumulativeProbability(d + spread) - 110 * Math.exp(-0.04) * normal.cumulativeProbability(d);
        new Trial(
                        "gbm",
                        Map.of(
                                "payoff",
                                "barrier",
                                "barrier",
                                0,
                                "spot",
                                90,
                                "strike",
                                110,
                                "rate",
                                0.02,
                                "volatility",
                                0.3,
                                "maturity",
                                2))
                .assertMean(exact, 0.01, COUNTS);
        SummaryStatistics knockedOut = new Trial("gbm", Map.of("payoff", "barrier", "barrier", 100))
                .sample(2, 1000, false)
                .corrections();
        assertThat(knockedOut.getMax()).isZero();
    }

    @Test
    void approximationsHoldTheirStatedAccuracy() {
        double[] x = IntStream.range(-1000, 1000).mapToDouble(i -> i * 0.01003).toArray();
        double[] probability = x.clone();
        NormalTable.probabilities(probability, 1, x.length);
        double[] decay =
                Arrays.stream(x).map(value -> Math.abs(4 * value) / 1024).toArray();
        Barrier.decay(decay, x.length);
        NormalDistribution normal = new NormalDistribution();
        for (int i = 0; i < x.length; i++) {
            assertThat(probability[i]).isCloseTo(normal.cumulativeProbability(x[i]), within(2e-10));
            assertThat(decay[i]).isCloseTo(Math.exp(-Math.abs(4 * x[i])), within(2e-10));
        }
    }
}

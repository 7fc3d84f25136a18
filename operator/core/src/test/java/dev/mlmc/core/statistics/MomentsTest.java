package dev.mlmc.core.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.junit.jupiter.api.Test;

class MomentsTest {
    @Test
    void anyGroupingMatchesTheDefinition() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 50; trial++) {
            double[] values = random.doubles(random.nextInt(4, 300))
                    .map(u -> -Math.log(u))
                    .toArray();
            Moments merged = Moments.empty(1);
            for (int from = 0, size; from < values.length; from += size) {
                size = random.nextInt(1, values.length - from + 1);
                merged = merged.merge(Moments.of(Arrays.copyOfRange(values, from, from + size), 1, size));
            }
            assertThat(merged.variance(0)).isCloseTo(new Variance().evaluate(values), withinPercentage(1e-10));
            assertThat(merged.skewness(0).orElseThrow()).isCloseTo(standardised(values, 3), within(1e-11));
            assertThat(merged.kurtosis(0).orElseThrow()).isCloseTo(standardised(values, 4), within(1e-11));
        }
    }

    @Test
    void aFullBlockMatchesTheDefinitionWhereverItsFirstValueLies() {
        int size = Quarters.SIZE;
        for (double offset : new double[] {0, 1e6}) {
            for (double first : new double[] {0, 1, 2.9, 3.3, 1e4}) {
                double[] both = new SplittableRandom(2)
                        .doubles(2L * size)
                        .map(u -> offset - Math.log(u))
                        .toArray();
                both[size] = offset + first;
                Moments moments = Moments.of(both, 2, size);
                for (int k = 0; k < 2; k++) {
                    double[] values = Arrays.stream(both, k * size, (k + 1) * size)
                            .map(value -> value - offset)
                            .toArray();
                    assertThat(moments.mean(k) - offset).isCloseTo(new Mean().evaluate(values), within(1e-9));
                    assertThat(moments.variance(k)).isCloseTo(new Variance().evaluate(values), withinPercentage(1e-10));
                    assertThat(moments.skewness(k).orElseThrow()).isCloseTo(standardised(values, 3), within(1e-9));
                    assertThat(moments.kurtosis(k).orElseThrow()).isCloseTo(standardised(values, 4), within(1e-9));
                }
            }
        }
    }

    @Test
    void aFullBlockOfOneConstantDropsItsBadValue() {
        double[] values = new double[Quarters.SIZE];
        Arrays.fill(values, 0.1);
        assertThat(Moments.of(values, 1, values.length).variance(0)).isZero();
        for (double bad : new double[] {Double.NaN, Double.NEGATIVE_INFINITY, 1e200}) {
            values[700] = bad;
            Summary summary = Summary.of(values, null, 1, values.length);
            assertThat(summary.failed()).isEqualTo(1);
            assertThat(summary.fine().mean(0)).isEqualTo(0.1);
        }
    }

    @Test
    void aSmallSpreadAroundALargeMeanSurvives() {
        Moments moments = Moments.of(new double[] {1e9 - 1, 1e9 + 1}, 1, 2);
        for (int doubling = 0; doubling < 33; doubling++) {
            moments = moments.merge(moments);
        }
        assertThat(moments.count()).isEqualTo(1L << 34);
        assertThat(moments.variance(0)).isCloseTo(1, within(1e-9));
    }

    @Test
    void aConstantHasNoShape() {
        double[] values = new double[1001];
        Arrays.fill(values, 0.1);
        Moments moments = Moments.of(values, 1, 1001).merge(Moments.of(values, 1, 7));
        assertThat(moments.variance(0)).isZero();
        assertThat(moments.skewness(0)).isEmpty();
    }

    @Test
    void aBadValueDropsBothHalvesOfEveryOutput() {
        double[] fine = {1, 2, 3, 4, 10, 20, 30, 1e200};
        double[] coarse = {0, 0, 1, 0, 0, Double.NaN, 0, 0};
        Summary summary = Summary.of(fine, coarse, 2, 4);
        assertThat(summary.failed()).isEqualTo(2);
        assertThat(summary.fine().mean(1)).isEqualTo(20);
        assertThat(summary.difference().mean(0)).isEqualTo(1.5);
    }

    @Test
    void bytesRoundTripAndAnythingElseIsRefused() {
        Summary summary = Summary.of(new double[] {1, 2, 4}, new double[] {1, 1, 1}, 1, 3);
        byte[] bytes = summary.toBytes();
        assertThat(Summary.fromBytes(bytes)).isEqualTo(summary);
        for (int length = 0; length < bytes.length + 2; length++) {
            byte[] other = Arrays.copyOf(bytes, length);
            if (length != bytes.length) {
                assertThatThrownBy(() -> Summary.fromBytes(other)).isInstanceOf(IllegalArgumentException.class);
            }
        }
    }

    private static double standardised(double[] values, int order) {
        double mean = Arrays.stream(values).average().orElseThrow();
        double deviation = Math.sqrt(new Variance(false).evaluate(values));
        return Arrays.stream(values)
                .map(x -> Math.pow((x - mean) / deviation, order))
                .average()
                .orElseThrow();
    }
}

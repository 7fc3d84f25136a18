package dev.mlmc.sdk.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

class LevelRandomnessTest {
    private static final int CHUNK = 1 << 16;
    private static final LevelRandomness LEVEL = new LevelRandomness(7, 2);

    private interface Bulk {
        void fill(long first, int size, long draw, double[] out);
    }

    @Test
    void normalsFollowTheirLawFarIntoBothTails() {
        assertLaw(LEVEL::normals, NormalDistribution.of(0, 1), -4.8, 4.8);
    }

    @Test
    void exponentialsFollowTheirLawFarIntoTheTail() {
        assertLaw(LEVEL::exponentials, ExponentialDistribution.of(1), 0, 12);
    }

    @Test
    void tailsBeyondTheLastLayerFollowTheirLaw() {
        double start = 4;
        NormalDistribution normal = NormalDistribution.of(0, 1);
        long[] counts = new long[50];
        for (long i = 0; i < 100_000; i++) {
            double x = Ziggurat.NORMAL.tail(start, LEVEL.word(i, 0));
            counts[(int) (counts.length * normal.survivalProbability(x) / normal.survivalProbability(start))]++;
        }
        assertEven(counts);
    }

    @Test
    void neighbouringIndicesLevelsSeedsAndDrawsAreIndependent() {
        LongToDoubleFunction base = i -> LEVEL.uniform(2 * i, 0);
        for (long lag : new long[] {1, 1025, (1L << 32) + 1, 1L << 40}) {
            assertIndependent(base, i -> LEVEL.uniform(2 * i + lag, 0));
        }
        for (long draw : new long[] {-1, 1, 2, 1 << 20}) {
            assertIndependent(base, i -> LEVEL.uniform(2 * i, draw));
        }
        for (LevelRandomness other : List.of(
                new LevelRandomness(7, 3),
                new LevelRandomness(8, 2),
                new LevelRandomness(8, 1),
                new LevelRandomness(2, 7))) {
            assertIndependent(base, i -> other.uniform(2 * i, 0));
        }
        assertIndependent(i -> LEVEL.uniform(2 * i + 1, 0), i -> LEVEL.uniform(2 * i, 1));
        assertIndependent(draw -> LEVEL.uniform(0, draw), draw -> LEVEL.uniform(1, draw));
        assertIndependent(draw -> LEVEL.uniform(0, 2 * draw), draw -> LEVEL.uniform(0, 2 * draw + 1));
        assertIndependent(
                seed -> new LevelRandomness(2 * seed, 0).uniform(0, 0),
                seed -> new LevelRandomness(2 * seed + 1, 0).uniform(0, 0));
    }

    @Test
    void everyBitOfAWordIsIndependentOfEveryBitOfTheNext() {
        int pairs = 20_000;
        int[][] agreements = new int[64][64];
        for (long i = 0; i < pairs; i++) {
            for (int shift = 0; shift < 64; shift++) {
                long same = ~(LEVEL.word(i, 0) ^ Long.rotateLeft(LEVEL.word(i + 1, 0), shift));
                for (int bit = 0; bit < 64; bit++) {
                    agreements[shift][bit] += (int) (same >>> bit) & 1;
                }
            }
        }
        assertThat(Arrays.stream(agreements)
                        .flatMapToInt(Arrays::stream)
                        .map(n -> Math.abs(n - pairs / 2))
                        .max()
                        .orElseThrow())
                .isLessThan((int) (5 * Math.sqrt(pairs / 4.0)));
    }

    @Test
    void everyWayToADrawGivesTheSameBits() {
        int size = 2500;
        long first = (1L << 33) - 100;
        double[] normals = new double[size];
        double[] uniforms = new double[size];
        double[] exponentials = new double[size];
        double[] draws = new double[size];
        LEVEL.normals(first, size, 0, normals);
        LEVEL.uniforms(first, size, 1, uniforms);
        LEVEL.exponentials(first, size, 2, exponentials);
        LEVEL.normalDraws(first, -5, size, draws);
        for (int i = 0; i < size; i++) {
            RandomGenerator stream = LEVEL.stream(first + i);
            assertThat(normals[i]).isEqualTo(stream.nextGaussian()).isEqualTo(LEVEL.normal(first + i, 0));
            assertThat(uniforms[i]).isEqualTo(stream.nextDouble()).isEqualTo(LEVEL.uniform(first + i, 1));
            assertThat(exponentials[i]).isEqualTo(stream.nextExponential());
            assertThat(draws[i]).isEqualTo(LEVEL.normal(first, i - 5));
        }
    }

    @Test
    void uniformsExcludeBothEnds() {
        assertThat(Words.open(0)).isPositive();
        assertThat(Words.open(-1)).isLessThan(1);
    }

    @Test
    void seedsAreInRangeAndNeverRepeat() {
        // A million random 31-bit numbers would hold some 250 equal pairs.
        int each = 1 << 15;
        LongStream.Builder wide = LongStream.builder();
        LongStream.Builder narrow = LongStream.builder();
        for (int level = 0; level < LevelRandomness.MAX_LEVELS; level++) {
            LevelRandomness randomness = new LevelRandomness(7, level);
            long capacity = level == 0 ? 1L << 30 : (1L << 25) - 2;
            for (int i = 0; i < each; i++) {
                long index = i % 2 == 0 ? i : capacity - i;
                wide.add(randomness.seed(index));
                narrow.add(randomness.seed31(index));
            }
            assertThatThrownBy(() -> randomness.seed31(capacity)).hasMessageContaining("31 bits seed only " + capacity);
        }
        assertDistinctWithin(wide.build(), 0, Long.MAX_VALUE);
        assertDistinctWithin(narrow.build(), 1, Integer.MAX_VALUE - 1);
    }

    private static void assertDistinctWithin(LongStream values, long least, long most) {
        long[] sorted = values.sorted().toArray();
        assertThat(IntStream.range(1, sorted.length)
                        .filter(i -> sorted[i] == sorted[i - 1])
                        .count())
                .isZero();
        assertThat(sorted[0]).isGreaterThanOrEqualTo(least);
        assertThat(sorted[sorted.length - 1]).isLessThanOrEqualTo(most);
    }

    /** Pearson's test on 3e7 numbers, in even bins with the end bins open. */
    private static void assertLaw(Bulk source, ContinuousDistribution law, double from, double to) {
        long[] counts = new long[96];
        double width = (to - from) / counts.length;
        double[] values = new double[CHUNK];
        for (int chunk = 0; chunk < 512; chunk++) {
            source.fill((long) chunk * CHUNK, CHUNK, 0, values);
            for (double x : values) {
                counts[Math.max(0, Math.min(counts.length - 1, (int) ((x - from) / width)))]++;
            }
        }
        assertFit(
                counts,
                bin -> law.probability(
                        bin == 0 ? Double.NEGATIVE_INFINITY : from + bin * width,
                        bin == counts.length - 1 ? Double.POSITIVE_INFINITY : from + (bin + 1) * width));
    }

    private static void assertIndependent(LongToDoubleFunction first, LongToDoubleFunction second) {
        long[] counts = new long[32 * 32];
        for (long i = 0; i < 300_000; i++) {
            counts[32 * (int) (32 * first.applyAsDouble(i)) + (int) (32 * second.applyAsDouble(i))]++;
        }
        assertEven(counts);
    }

    private static void assertEven(long[] counts) {
        assertFit(counts, bin -> 1.0 / counts.length);
    }

    private static void assertFit(long[] counts, IntToDoubleFunction probability) {
        long total = Arrays.stream(counts).sum();
        double statistic = 0;
        for (int bin = 0; bin < counts.length; bin++) {
            double expected = total * probability.applyAsDouble(bin);
            statistic += Math.pow((double) counts[bin] - expected, 2) / expected;
        }
        assertThat(ChiSquaredDistribution.of(counts.length - 1).survivalProbability(statistic))
                .isBetween(1e-4, 1 - 1e-4);
    }
}

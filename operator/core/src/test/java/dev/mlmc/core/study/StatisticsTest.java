package dev.mlmc.core.study;

import static dev.mlmc.core.study.HonestyTest.estimate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mlmc.core.estimation.DistributionPoint;
import dev.mlmc.core.estimation.Estimate;
import dev.mlmc.core.estimation.StatisticEstimate;
import dev.mlmc.core.spec.Output;
import dev.mlmc.core.spec.Outputs;
import dev.mlmc.core.spec.Statistic;
import dev.mlmc.core.spec.Statistic.Kind;
import dev.mlmc.core.statistics.Summariser;
import dev.mlmc.core.statistics.Summary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StatisticsTest {
    private static final double SIGMA = 0.25;
    /** Converges at first order to a lognormal. */
    private static final Toy LOGNORMAL = new Toy(
            (level, random) -> Math.exp(
                    SIGMA * random.nextGaussian() + Math.pow(2, -level) * (0.03 + 0.03 * random.nextGaussian())),
            (level, pool, value) -> 1e-5 * Math.pow(2, level));

    private static final LogNormalDistribution LIMIT = new LogNormalDistribution(0, SIGMA);
    private static final Map<Statistic, Double> EXACT = exact();
    private static final Output ALL = Output.scalar("value", EXACT.keySet().toArray(Statistic[]::new));

    private static Map<Statistic, Double> exact() {
        double w = Math.exp(SIGMA * SIGMA);
        NormalDistribution normal = new NormalDistribution();
        Map<Statistic, Double> exact = new LinkedHashMap<>();
        exact.put(new Statistic(Kind.VARIANCE, 0), LIMIT.getNumericalVariance());
        exact.put(new Statistic(Kind.STANDARD_DEVIATION, 0), Math.sqrt(LIMIT.getNumericalVariance()));
        exact.put(new Statistic(Kind.SKEWNESS, 0), (w + 2) * Math.sqrt(w - 1));
        exact.put(new Statistic(Kind.KURTOSIS, 0), w * w * w * w + 2 * w * w * w + 3 * w * w - 3);
        exact.put(new Statistic(Kind.EXCEEDANCE, 1.2), 1 - LIMIT.cumulativeProbability(1.2));
        exact.put(new Statistic(Kind.QUANTILE, 0.95), LIMIT.inverseCumulativeProbability(0.95));
        exact.put(
                new Statistic(Kind.CVAR, 0.95),
                LIMIT.getNumericalMean()
                        * normal.cumulativeProbability(SIGMA - normal.inverseCumulativeProbability(0.95))
                        / 0.05);
        return exact;
    }

    @Test
    void intervalsCoverTheClosedFormsAndAreNotWide() {
        Map<Statistic, List<Double>> scores = new LinkedHashMap<>();
        int meansCovered = 0;
        for (long seed = 0; seed < 200; seed++) {
            Estimate estimate = estimate(new World(Specs.rmse(0.003).giving(ALL), LOGNORMAL, seed)
                    .local()
                    .run());
            meansCovered += Math.abs(estimate.mean() - LIMIT.getNumericalMean()) <= estimate.margin() ? 1 : 0;
            for (StatisticEstimate one : estimate.statistics()) {
                scores.computeIfAbsent(one.statistic(), key -> new ArrayList<>())
                        .add(Math.abs(one.value() - EXACT.get(one.statistic())) / one.error());
            }
        }
        assertThat(meansCovered).isGreaterThanOrEqualTo(180);
        assertThat(scores).hasSize(7).allSatisfy((statistic, errors) -> {
            assertThat(errors.stream().filter(score -> score <= 1.96).count())
                    .as("%s", statistic)
                    .isGreaterThanOrEqualTo(180);
            assertThat(Math.sqrt(errors.stream()
                            .mapToDouble(score -> score * score)
                            .average()
                            .orElseThrow()))
                    .as("%s", statistic)
                    .isGreaterThan(0.4);
        });
    }

    @Test
    void eachStatisticCanDriveTheRun() {
        EXACT.forEach((statistic, exact) -> {
            double tolerance =
                    exact * (statistic.kind() == Kind.QUANTILE || statistic.kind() == Kind.CVAR ? 0.01 : 0.05);
            double squares = 0;
            for (long seed = 0; seed < 30; seed++) {
                Specs specs = Specs.rmse(tolerance)
                        .levels(12)
                        .giving(Output.scalar("value", statistic))
                        .aimedAt(statistic);
                StatisticEstimate one = estimate(
                                new World(specs, LOGNORMAL, seed).local().run())
                        .statistics()
                        .get(0);
                assertThat(one.error()).as("%s, seed %d", statistic, seed).isLessThanOrEqualTo(tolerance);
                squares += Math.pow(one.value() - exact, 2);
            }
            assertThat(Math.sqrt(squares / 30)).as("%s", statistic).isBetween(0.3 * tolerance, 1.3 * tolerance);
        });
    }

    @Test
    void noAssumedKurtosisIsShownAsMeasured() {
        Statistic tail = new Statistic(Kind.CVAR, 0.95);
        Specs specs = Specs.rmse(0.05).giving(Output.scalar("value", tail)).aimedAt(tail);
        assertThat(new World(specs, LOGNORMAL, 1).local().run().levels())
                .isNotEmpty()
                .allMatch(level -> level.kurtosis() == null);
    }

    @Test
    void theDistributionIsMonotoneAndNearTheTruth() {
        Output output = Output.scalar("value", new Statistic(Kind.DISTRIBUTION, 0));
        List<DistributionPoint> points = estimate(new World(Specs.rmse(0.001).giving(output), LOGNORMAL, 1)
                        .local()
                        .run())
                .distribution();
        assertThat(points).hasSize(101).isSortedAccordingTo(Comparator.comparing(DistributionPoint::probability));
        assertThat(points).allSatisfy(point -> {
            assertThat(point.probability())
                    .isBetween(0.0, 1.0)
                    .isCloseTo(LIMIT.cumulativeProbability(point.x()), within(4 * point.error()));
            assertThat(point.density()).isNotNegative().isCloseTo(LIMIT.density(point.x()), within(0.6));
        });
    }

    @Test
    void statisticsDoNotDependOnWorkersOrFaults() {
        Specs specs = Specs.samples(5000L, 2000L, 100L).giving(ALL);
        List<StatisticEstimate> calm =
                estimate(new World(specs, LOGNORMAL, 1).local().run()).statistics();
        for (long schedule = 0; schedule < 10; schedule++) {
            World world = new World(specs, LOGNORMAL, 1, schedule);
            world.faultRate = 0.1;
            List<StatisticEstimate> shaken = estimate(world.run()).statistics();
            for (int at = 0; at < calm.size(); at++) {
                assertThat(shaken.get(at).value()).isCloseTo(calm.get(at).value(), withinPercentage(1e-9));
            }
        }
    }

    @Test
    void aLargeOffsetAndAnAtomDoNoHarm() {
        Statistic median = new Statistic(Kind.QUANTILE, 0.3);
        Output output = Output.scalar("value", new Statistic(Kind.VARIANCE, 0), median);
        Toy offset = new Toy((level, random) -> 1e9 + random.nextGaussian());
        List<StatisticEstimate> large = estimate(
                        new World(Specs.samples(40_000L).giving(output), offset, 1)
                                .local()
                                .run())
                .statistics();
        assertThat(large.get(0).value()).isCloseTo(1, within(0.03));
        assertThat(large.get(1).value()).isCloseTo(1e9 - 0.5244, within(0.03));
        Toy payoff = new Toy((level, random) -> Math.max(0, random.nextGaussian()));
        assertThat(estimate(new World(Specs.samples(40_000L).giving(output), payoff, 1)
                                .local()
                                .run())
                        .statistics()
                        .get(1)
                        .value())
                .isZero();
    }

    @ParameterizedTest
    @EnumSource(Output.Norm.class)
    void aVectorMeetsItsTargetInItsNorm(Output.Norm norm) {
        double scale = norm == Output.Norm.MAX ? 10 : Math.sqrt(38.5);
        double squares = 0;
        for (long seed = 0; seed < 40; seed++) {
            Specs specs = Specs.rmse(0.03).levels(12).giving(new Output("field", 10, norm, List.of()));
            Estimate estimate =
                    estimate(new World(specs, LOGNORMAL, seed).local().run());
            assertThat(estimate.rmse()).isBetween(0.02, 0.03);
            assertThat(estimate.field().variances().get(9))
                    .isCloseTo(100 * LIMIT.getNumericalVariance(), withinPercentage(25));
            squares += Math.pow(scale * (estimate.field().means().get(0) - LIMIT.getNumericalMean()), 2);
        }
        assertThat(Math.sqrt(squares / 40)).isBetween(0.015, 0.039);
    }

    @Test
    void detailsSurviveTheirBytes() {
        Outputs outputs = new Outputs(List.of(ALL, new Output("field", 2, Output.Norm.L2, List.of())), true);
        SplittableRandom random = new SplittableRandom(1);
        Summary summary = new Summariser(outputs)
                .add(
                        Summary.empty(outputs.components()),
                        5,
                        random.doubles(6000).toArray(),
                        random.doubles(6000).toArray(),
                        2000);
        Summary read = Summary.fromBytes(summary.toBytes());
        assertThat(read.details()).hasSize(4);
        assertThat(read.toBytes()).isEqualTo(summary.toBytes());
        assertThat(Summariser.matches(outputs, read)).isTrue();
        assertThat(Summariser.matches(outputs, new Summary(read.count(), read.fine(), read.difference())))
                .isFalse();
    }
}

package dev.mlmc.core.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EdgeCasesTest {
    private static Problem onePool(double[] variances, double[] costs, int slots, double tolerance) {
        double[][] byPool = Arrays.stream(costs).mapToObj(c -> new double[] {c}).toArray(double[][]::new);
        return Problems.unbiased(variances, byPool, new int[] {slots}, tolerance);
    }

    private static Problem.Level level(double variance, long least, Map<String, Cost> costs) {
        return new Problem.Level(variance, variance, 0, 0, least, costs);
    }

    @Test
    void oneLevelIsPlainMonteCarlo() {
        Plan plan = Planner.best(onePool(new double[] {1}, new double[] {2}, 8, 0.01));

        assertThat(plan.samples(0)).isEqualTo(10_000);
        assertThat(plan.wallSeconds()).isEqualTo(2500);
    }

    @Test
    void aLevelWithoutVarianceGetsOneSample() {
        Plan plan = Planner.best(onePool(new double[] {1, 0, 0.01}, new double[] {1, 4, 100}, 1, 0.1));

        assertThat(plan.shares()).extracting(Plan.Share::samples).containsExactly(200L, 1L, 2L);
    }

    @Test
    void aFreeLevelLeavesTheWholeToleranceToTheOthers() {
        Plan plan = Planner.best(onePool(new double[] {1, 0.0999}, new double[] {0, 4}, 1, 0.1));

        assertThat(plan.slotSeconds()).isEqualTo(40);
        assertThat(plan.rmse()).isLessThanOrEqualTo(0.1);
    }

    @Test
    void aToleranceBeyondAnyCountIsNotMet() {
        Plan plan = Planner.quick(onePool(new double[] {1, 0.1}, new double[] {1, 4}, 8, 1e-15));

        assertThat(plan.meetsGoal()).isFalse();
        assertThat(plan.shares()).extracting(Plan.Share::samples).containsExactly(1L, 1L);
    }

    @Test
    void aToleranceBelowTheBiasGetsTheFinestLevel() {
        Plan plan = Planner.quick(Problems.pauli(new Goal.Tolerance(1e-15), 0));

        assertThat(plan.meetsGoal()).isFalse();
        assertThat(plan.finest()).isEqualTo(4);
        assertThat(plan.rmse()).isBetween(0.0078125, 0.0078125 * 1.12);
    }

    @Test
    void aPoolNarrowerThanASampleRunsNothing() {
        Problem.Level wide = level(1, 0, Map.of("p0", new Cost(1, 8, 8, 0, 0)));
        Plan plan = Planner.best(new Problem(List.of(wide), Problems.pools(4), new Goal.Tolerance(0.1), 0, 0));

        assertThat(plan.meetsGoal()).isFalse();
        assertThat(plan.shares()).isEmpty();
    }

    @Test
    void aBudgetBelowTheLeastCountsGoesToCoarseLevels() {
        List<Problem.Level> levels =
                List.of(level(1, 10, Map.of("p0", Problems.cost(1))), level(1, 10, Map.of("p0", Problems.cost(4))));
        Plan plan = Planner.quick(new Problem(levels, Problems.pools(1), new Goal.Within(19, Problems.NO_LIMIT), 0, 1));

        assertThat(plan.meetsGoal()).isFalse();
        assertThat(plan.shares()).extracting(Plan.Share::samples).containsExactly(10L, 2L);
    }

    @Test
    void twentyLevelsAndHugeCountsEndWithASmallGap() {
        double[] variances =
                IntStream.range(0, 20).mapToDouble(l -> Math.pow(4, -l)).toArray();
        double[] costs =
                IntStream.range(0, 20).mapToDouble(l -> Math.pow(2.1, l)).toArray();
        double sum = IntStream.range(0, 20)
                .mapToDouble(l -> Math.sqrt(variances[l] * costs[l]))
                .sum();

        Plan plan = Planner.best(onePool(variances, costs, 1, 1e-7));

        assertThat(plan.samples(0)).isGreaterThan(100_000_000_000_000L);
        assertThat(plan.gap()).isLessThan(1e-9);
        assertThat(plan.slotSeconds()).isCloseTo(sum * sum / 1e-14, withinPercentage(1e-7));
    }

    @Test
    void paulisModelStartsBestAtLevel3() {
        List<Problem.Level> levels = IntStream.range(0, 11)
                .mapToObj(l -> new Problem.Level(
                        l == 0 ? 0.01 : Math.pow(4, -l),
                        0.01,
                        Math.pow(2, -l),
                        0,
                        0,
                        Map.of("p0", Problems.cost(Math.pow(8, l)))))
                .toList();

        assertThat(Planner.best(new Problem(levels, Problems.pools(1), new Goal.Tolerance(0.002), 10, 0))
                        .base())
                .isEqualTo(3);
    }

    @Test
    void anUnreliablePoolGetsTheShortSamples() {
        List<Problem.Level> levels = List.of(
                level(1, 0, Map.of("p0", Problems.cost(1), "p1", new Cost(1, 1, 1, 0, 0.01))),
                level(0.01, 0, Map.of("p0", Problems.cost(100), "p1", new Cost(100, 1, 1, 0, 0.63))));
        Plan plan = Planner.quick(new Problem(levels, Problems.pools(12, 8), new Goal.Tolerance(0.003), 0, 1));

        assertThat(plan.shares())
                .filteredOn(share -> share.pool().equals("p1"))
                .extracting(Plan.Share::level)
                .containsExactly(0);
    }

    @Test
    void onlySamplesThatHoldUpTheEndAreWidened() {
        List<Problem.Level> levels = List.of(
                level(1, 640, Map.of("p0", new Cost(1, 1, 16, 0.05, 0))),
                level(1, 2, Map.of("p0", new Cost(100, 1, 16, 0.05, 0))));
        Plan plan = Planner.quick(new Problem(levels, Problems.pools(64), new Goal.Counts(), 0, 1));

        assertThat(plan.shares()).extracting(Plan.Share::width).containsExactly(1, 16);
        assertThat(plan.wallSeconds()).isLessThan(17);
    }
}

package dev.mlmc.core.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Small problems against every possible plan, each timed by laying its samples on slots one by one. */
class ExhaustiveSearchTest {
    private static final int MOST = 24;

    @Test
    void onOnePoolTheLeastTimeIsFound() {
        SplittableRandom random = new SplittableRandom(4);
        for (int i = 0; i < 300; i++) {
            Problem problem = small(random, 1, new Goal.Tolerance(random.nextDouble(0.45, 0.9)));
            Plan plan = Planner.best(problem);

            assertThat(plan.wallSeconds()).as("%s", problem).isCloseTo(optimum(problem), within(1e-9));
            assertThat(plan.gap()).isZero();
        }
    }

    @Test
    void onOnePoolTheLeastErrorIsFound() {
        SplittableRandom random = new SplittableRandom(5);
        for (int i = 0; i < 300; i++) {
            double limit = random.nextDouble(2, MOST / 3.0);
            Goal goal = i % 2 == 0
                    ? new Goal.Within(limit, Problems.NO_LIMIT)
                    : new Goal.Within(Problems.NO_LIMIT, 3 * limit);
            Problem problem = small(random, 1, goal);
            Plan plan = Planner.best(problem);

            assertThat(plan.rmse()).as("%s", problem).isCloseTo(optimum(problem), within(1e-12));
            assertThat(plan.gap()).isZero();
        }
    }

    @Test
    void onTwoPoolsTheGapIsHonestAndThePlanNearTheBest() {
        SplittableRandom random = new SplittableRandom(6);
        double excess = 0;
        for (int i = 0; i < 60; i++) {
            Problem problem = small(random, 2, new Goal.Tolerance(random.nextDouble(0.55, 0.9)));
            Plan plan = Planner.best(problem);
            double optimum = optimum(problem);

            assertThat(plan.wallSeconds())
                    .as("%s", problem)
                    .isBetween(optimum - 1e-9, optimum * (1 + plan.gap()) + 1e-9);
            excess += optimum == 0 ? 0 : plan.wallSeconds() / optimum - 1;
        }
        assertThat(excess / 60).isLessThan(0.01);
    }

    private static Problem small(SplittableRandom random, int pools, Goal goal) {
        List<Problem.Level> levels = new ArrayList<>();
        for (int l = 0; l < (pools == 1 ? 4 : 3); l++) {
            Map<String, Cost> costs = new HashMap<>();
            for (int p = 0; p < pools; p++) {
                costs.put("p" + p, Problems.cost(Math.pow(1.6, l) * random.nextDouble(1, 2)));
            }
            double variance = Math.pow(0.4, l) * random.nextDouble(0.3, 1);
            long done = random.nextInt(3) == 0 ? random.nextInt(4) : 0;
            levels.add(new Problem.Level(variance, random.nextDouble(0.8, 2), Math.pow(0.5, l + 1), done, 0, costs));
        }
        return new Problem(levels, Problems.pools(random.ints(pools, 1, 4).toArray()), goal, random.nextInt(2), 0);
    }

    private static double optimum(Problem problem) {
        double[][] slots =
                problem.pools().stream().map(pool -> new double[pool.slots()]).toArray(double[][]::new);
        Search search = new Search(problem);
        for (int finest = 0; finest < problem.levels().size(); finest++) {
            for (int base = 0; base <= Math.min(finest, problem.latestBase()); base++) {
                search.base = base;
                search.visit(
                        finest,
                        0,
                        0,
                        slots,
                        0,
                        Math.pow(problem.levels().get(finest).bias(), 2));
            }
        }
        return search.best;
    }

    private static final class Search {
        private final Problem problem;
        private int base;
        private double best = Double.POSITIVE_INFINITY;

        Search(Problem problem) {
            this.problem = problem;
        }

        void visit(int l, int pool, int count, double[][] slots, double work, double squaredError) {
            double wall =
                    Arrays.stream(slots).flatMapToDouble(Arrays::stream).max().orElseThrow();
            boolean hopeless = problem.goal() instanceof Goal.Within limits
                    ? wall > limits.seconds() || work > limits.slotSeconds()
                    : wall >= best || Math.sqrt(squaredError) > ((Goal.Tolerance) problem.goal()).rmse();
            if (hopeless) {
                return;
            }
            if (l < base) {
                best = Math.min(best, problem.goal() instanceof Goal.Within ? Math.sqrt(squaredError) : wall);
                return;
            }
            Problem.Level level = problem.levels().get(l);
            if (pool == slots.length) {
                double variance = l == base && l > 0 ? level.outputVariance() : level.variance();
                visit(l - 1, 0, 0, slots, work, squaredError + variance / (double) (level.done() + count));
                return;
            }
            double seconds =
                    Objects.requireNonNull(level.costs().get("p" + pool)).slotSeconds();
            double[][] next = slots.clone();
            next[pool] = slots[pool].clone();
            for (int n = 0; n <= MOST; n++) {
                visit(l, pool + 1, count + n, next, work + n * seconds, squaredError);
                Arrays.sort(next[pool]);
                next[pool][0] += seconds;
            }
        }
    }
}

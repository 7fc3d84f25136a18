package dev.mlmc.cli.planning;

import dev.mlmc.core.allocation.Optimum;
import dev.mlmc.core.allocation.Plan;
import dev.mlmc.core.allocation.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What {@code mlmc plan} prints. Times count new work only.
 *
 * @param relaxed the optimum if samples could be divided
 * @param cost of the plan's new work, if the pools have prices
 * @param meetsTarget false if the budget is too small for the target, so that the plan is the least error it buys
 * @param alternatives what plain Monte Carlo and each pool alone would take
 */
public record PlanReport(
        String name,
        Allocation relaxed,
        Allocation plan,
        @Nullable Double cost,
        @Nullable Boolean meetsTarget,
        List<Alternative> alternatives,
        List<String> notes) {
    PlanReport noting(List<String> more) {
        List<String> all = new ArrayList<>(notes);
        all.addAll(more);
        return new PlanReport(name, relaxed, plan, cost, meetsTarget, alternatives, all);
    }

    /**
     * Samples by level and pool.
     *
     * @param gap how far the wall time, or the error under a budget, may be above the best possible, as a share of it
     * @param weights the pools' weights in the dual problem, which certify the relaxed optimum
     */
    public record Allocation(
            double wallSeconds,
            double slotSeconds,
            @Nullable Double rmse,
            @Nullable Double gap,
            @Nullable Map<String, Double> weights,
            List<Level> levels) {

        static Allocation of(Problem problem, Optimum optimum) {
            List<Level> levels = new ArrayList<>();
            for (int level = optimum.base(); level <= optimum.finest(); level++) {
                Map<String, Double> fresh = optimum.samples().get(level);
                levels.add(new Level(
                        level,
                        withDone(problem, level, fresh, Double::sum, Long::doubleValue),
                        done(problem, level),
                        null));
            }
            return new Allocation(
                    optimum.wallSeconds(),
                    optimum.slotSeconds(),
                    finite(optimum.rmse()),
                    null,
                    optimum.weights(),
                    levels);
        }

        static Allocation of(Problem problem, Plan plan) {
            List<Level> levels = new ArrayList<>();
            for (int level = plan.base(); level <= plan.finest(); level++) {
                Map<String, Long> fresh = new LinkedHashMap<>();
                Map<String, Integer> widths = new LinkedHashMap<>();
                problem.pools().forEach(pool -> fresh.put(pool.name(), 0L));
                for (Plan.Share share : plan.shares()) {
                    if (share.level() == level) {
                        fresh.put(share.pool(), share.samples());
                        widths.put(share.pool(), share.width());
                    }
                }
                levels.add(new Level(
                        level,
                        withDone(problem, level, fresh, Long::sum, count -> count),
                        done(problem, level),
                        widths));
            }
            return new Allocation(
                    plan.wallSeconds(), plan.slotSeconds(), finite(plan.rmse()), finite(plan.gap()), null, levels);
        }

        private static long done(Problem problem, int level) {
            return problem.levels().get(level).done();
        }

        private static <N extends Number> Map<String, Number> withDone(
                Problem problem, int level, Map<String, N> fresh, BiFunction<N, N, N> sum, Function<Long, N> number) {
            Map<String, N> all = new LinkedHashMap<>(fresh);
            String first = fresh.keySet().stream()
                    .filter(problem.levels().get(level).costs()::containsKey)
                    .findFirst()
                    .orElse(problem.pools().get(0).name());
            all.merge(first, number.apply(done(problem, level)), sum);
            return Collections.unmodifiableMap(all);
        }
    }

    /**
     * One level in use.
     *
     * @param samples by pool; those already done are counted under the first pool that can run the level
     * @param slotsPerSample the width of the new samples
     * @param group the levels that a sample evaluates, finest first, if the number above is that of a group
     */
    public record Level(
            int level,
            Map<String, Number> samples,
            long done,
            @Nullable Map<String, Integer> slotsPerSample,
            @Nullable List<Integer> group) {
        Level(int level, Map<String, Number> samples, long done, @Nullable Map<String, Integer> slotsPerSample) {
            this(level, samples, done, slotsPerSample, null);
        }
    }

    /** Another way to the same goal. Its figures are absent if it does not get there. */
    public record Alternative(
            String name,
            @Nullable Double wallSeconds,
            @Nullable Double slotSeconds,
            @Nullable Double rmse) {

        static Alternative of(String name, Plan plan) {
            return plan.meetsGoal()
                    ? new Alternative(name, plan.wallSeconds(), plan.slotSeconds(), finite(plan.rmse()))
                    : new Alternative(name, null, null, null);
        }
    }

    private static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }
}

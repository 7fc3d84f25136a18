package dev.mlmc.core.allocation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Simpler ways to a problem's goal, which show what the levels and the pools each save. */
public final class Alternatives {
    private Alternatives() {}

    /** The best plan on one of the pools. */
    public static Plan alone(Problem problem, Problem.Capacity pool) {
        return Planner.best(new Problem(
                problem.levels(), List.of(pool), problem.goal(), problem.latestBase(), problem.earliestFinest()));
    }

    /**
     * The best plan on a single level, which it calls level 0. Fixed counts stand for the error that they give. Where
     * the output's variance is not known, that of level 0 stands in.
     */
    public static Plan plainMonteCarlo(Problem problem) {
        boolean isFixed = problem.goal() instanceof Goal.Counts;
        Goal goal = isFixed ? new Goal.Tolerance(Planner.quick(problem).rmse()) : problem.goal();
        int end = isFixed ? problem.earliestFinest() + 1 : problem.levels().size();
        List<Plan> plans = new ArrayList<>();
        for (Problem.Level level : problem.levels().subList(problem.earliestFinest(), end)) {
            double variance = Double.isFinite(level.outputVariance())
                    ? level.outputVariance()
                    : problem.levels().get(0).variance();
            Problem.Level only = new Problem.Level(variance, variance, level.bias(), level.done(), 1, level.costs());
            plans.add(Planner.quick(new Problem(List.of(only), problem.pools(), goal, 0, 0)));
        }
        ToDoubleFunction<Plan> objective = goal instanceof Goal.Within ? Plan::rmse : Plan::wallSeconds;
        return Collections.min(
                plans, Comparator.comparing((Plan plan) -> !plan.meetsGoal()).thenComparingDouble(objective));
    }
}

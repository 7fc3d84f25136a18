package dev.mlmc.core.priors;

import dev.mlmc.core.allocation.Cost;
import dev.mlmc.core.allocation.Goal;
import dev.mlmc.core.allocation.Problem;
import dev.mlmc.core.cost.CostModel;
import dev.mlmc.core.cost.Tallies;
import dev.mlmc.core.spec.Budget;
import dev.mlmc.core.spec.Prior;
import dev.mlmc.core.spec.Scheduling;
import dev.mlmc.core.spec.StudySpec;
import dev.mlmc.core.spec.Target;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A study of one output whose levels all have a variance and a cost.
 *
 * @param spec it trusts its priors, and its target is not relative
 * @param spent what the samples already computed have taken of the budget
 * @param latestBase the finest level that may be the coarsest in use
 */
public record Priors(StudySpec spec, CostModel costs, Budget spent, int latestBase) {

    /** The priors that a spec gives, which must lack no variance and no cost. */
    public static Priors given(StudySpec spec) {
        StudySpec trusting =
                new Variant(spec).trusting(spec.levels(), spec.target()).spec();
        return new Priors(
                trusting,
                new CostModel(trusting, new Tallies(List.of())),
                new Budget(0, 0),
                spec.levels().size() - 1);
    }

    /** The problem of meeting the target or, without one, of spending the budget. */
    public Problem problem() {
        Target target = spec.target();
        List<Problem.Level> levels =
                IntStream.range(0, spec.levels().size()).mapToObj(this::level).toList();
        List<Problem.Capacity> pools = spec.pools().stream()
                .map(pool -> new Problem.Capacity(pool.name(), pool.slots(), 0))
                .toList();
        int last = levels.size() - 1;
        if (target instanceof Target.Samples samples) {
            return new Problem(
                    levels, pools, new Goal.Counts(), 0, samples.counts().size() - 1);
        }
        if (target instanceof Target.StandardError error) {
            return new Problem(levels, pools, new Goal.Tolerance(error.value()), latestBase, last);
        }
        Goal goal = target instanceof Target.Rmse rmse ? new Goal.Tolerance(rmse.value()) : budgetLeft();
        return new Problem(levels, pools, goal, latestBase, 0);
    }

    public Goal.Within budgetLeft() {
        return new Goal.Within(
                Math.max(0, spec.budget().seconds() - spent.seconds()),
                Math.max(0, spec.budget().slotSeconds() - spent.slotSeconds()));
    }

    private Problem.Level level(int level) {
        Prior prior = spec.levels().get(level);
        Map<String, Cost> byPool = new HashMap<>();
        for (int pool = 0; pool < spec.pools().size(); pool++) {
            if (CostModel.canRun(spec, level, spec.pools().get(pool))) {
                Cost cost = costs.cost(level, pool);
                int widest = spec.scheduling().width() == Scheduling.Width.FIXED ? cost.width() : cost.maxWidth();
                byPool.put(
                        spec.pools().get(pool).name(),
                        new Cost(cost.slotSeconds(), cost.width(), widest, cost.serialFraction(), cost.lossRate()));
            }
        }
        long least = spec.target() instanceof Target.Samples samples
                        && level < samples.counts().size()
                ? samples.counts().get(level)
                : 0;
        return new Problem.Level(
                Objects.requireNonNullElse(prior.variance(), 0.0),
                Objects.requireNonNullElse(prior.outputVariance(), Double.POSITIVE_INFINITY),
                bias(level),
                prior.samples(),
                least,
                byPool);
    }

    /** A level of unknown bias is not stopped at, unless there is no finer one. */
    private double bias(int level) {
        Double given = spec.levels().get(level).bias();
        boolean isLast = level == spec.levels().size() - 1;
        if (spec.target() instanceof Target.StandardError) {
            return 0;
        }
        return given != null ? given : isLast || spec.target() instanceof Target.Samples ? 0 : Double.POSITIVE_INFINITY;
    }
}

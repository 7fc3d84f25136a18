package dev.mlmc.core.spec;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A study's task.
 *
 * @param levels every level that may be used, coarsest first
 * @param grouped whether samples are of {@link Groups} of levels, which the best linear estimator weighs
 */
public record StudySpec(
        Outputs outputs,
        List<Prior> levels,
        Hierarchy hierarchy,
        List<Pool> pools,
        Target target,
        Budget budget,
        Scheduling scheduling,
        FailurePolicy failurePolicy,
        boolean suspended,
        boolean grouped) {
    public StudySpec {
        levels = List.copyOf(levels);
        pools = List.copyOf(pools);
    }

    /** For the telescoping sum. */
    public StudySpec(
            Outputs outputs,
            List<Prior> levels,
            Hierarchy hierarchy,
            List<Pool> pools,
            Target target,
            Budget budget,
            Scheduling scheduling,
            FailurePolicy failurePolicy,
            boolean suspended) {
        this(outputs, levels, hierarchy, pools, target, budget, scheduling, failurePolicy, suspended, false);
    }

    /** For levels of which nothing is known. */
    public StudySpec(
            Outputs outputs,
            List<Prior> levels,
            List<Pool> pools,
            Target target,
            Budget budget,
            Scheduling scheduling,
            FailurePolicy failurePolicy,
            boolean suspended) {
        this(outputs, levels, Hierarchy.UNKNOWN, pools, target, budget, scheduling, failurePolicy, suspended);
    }

    /** Whether the last level has no bias by definition. */
    public boolean finestIsTruth() {
        return hierarchy.kind() == Hierarchy.Kind.MODELS || target.measures(Tolerance.Measure.STANDARD_ERROR);
    }

    /** The levels that a term's samples compute, finest first, or null if that is its own level and perhaps the one below. */
    public @Nullable List<Integer> group(int term) {
        return grouped ? Groups.levels(term) : null;
    }

    /** The same study as its samples are run: with one level for each term, which has that term's costs and widths. */
    public StudySpec byTerm() {
        return grouped ? Groups.asLevels(this) : this;
    }

    /**
     * A study without groups, each of whose levels stands for some of these. It is as wide as the widest of them, and risks as
     * much between two restart files.
     */
    public StudySpec withLevelsOf(List<List<Integer>> members, List<Prior> priors) {
        Map<Integer, Double> restarts = new HashMap<>();
        for (int at = 0; at < members.size(); at++) {
            for (int level : members.get(at)) {
                if (failurePolicy.restarts(level)) {
                    restarts.merge(at, failurePolicy.secondsAtRisk(level), Math::max);
                }
            }
        }
        return new StudySpec(
                outputs,
                priors,
                hierarchy,
                pools.stream()
                        .map(pool -> pool.withWidths(widest(members, pool::width), widest(members, pool::maxWidth)))
                        .toList(),
                target,
                budget,
                scheduling,
                new FailurePolicy(failurePolicy.maxFailedFraction(), failurePolicy.maxAttempts(), restarts),
                suspended);
    }

    private static List<Integer> widest(List<List<Integer>> members, IntUnaryOperator width) {
        return members.stream()
                .map(levels -> levels.stream().mapToInt(width::applyAsInt).max().orElseThrow())
                .toList();
    }

    /** The position of a pool, or -1. */
    public int poolIndex(String name) {
        for (int index = 0; index < pools.size(); index++) {
            if (pools.get(index).name().equals(name)) {
                return index;
            }
        }
        return -1;
    }
}

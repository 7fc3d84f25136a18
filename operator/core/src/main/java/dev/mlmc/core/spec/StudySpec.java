package dev.mlmc.core.spec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A study's task.
 *
 * @param levels every level that may be used, coarsest first
 * @param target null when the budget alone ends the study
 * @param trustPriors whether priors stand in for a pilot, as in a simulation; otherwise they only guess costs
 */
public record StudySpec(
        Outputs outputs,
        List<Prior> levels,
        List<Pool> pools,
        @Nullable Target target,
        Focus focus,
        Budget budget,
        Scheduling scheduling,
        FailurePolicy failurePolicy,
        boolean trustPriors,
        boolean suspended) {
    public StudySpec {

        levels = List.copyOf(levels);
        pools = List.copyOf(pools);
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

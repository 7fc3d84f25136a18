package dev.mlmc.core.scheduling;

import dev.mlmc.core.allocation.Plan;
import dev.mlmc.core.allocation.Problem;
import dev.mlmc.core.spec.Scheduling;

/** The parts that a choice of strategy stands for. */
public final class Strategies {
    private Strategies() {}

    public static Dispatch dispatch(Scheduling scheduling) {
        return new GreedyDispatch();
    }

    /** Sets the widths of a plan's shares. */
    public static Plan widen(Scheduling scheduling, Problem problem, Plan plan) {
        return plan;
    }
}

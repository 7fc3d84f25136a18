package dev.mlmc.core.study;

import dev.mlmc.core.allocation.Plan;
import dev.mlmc.core.estimation.Warning;
import org.jspecify.annotations.Nullable;

/**
 * Where a study is heading.
 *
 * @param ending how the study ends if the plan has nothing new and nothing is in flight; null if it must go on
 * @param warning why the plan does not lead to the target, if it does not
 */
record Course(Plan plan, @Nullable Outcome ending, @Nullable Warning warning) {

    static Course towardsTarget(Plan plan) {
        return new Course(plan, null, null);
    }
}

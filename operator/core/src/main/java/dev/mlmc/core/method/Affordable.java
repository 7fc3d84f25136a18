package dev.mlmc.core.method;

import dev.mlmc.core.allocation.Cost;
import dev.mlmc.core.cost.CostModel;
import dev.mlmc.core.spec.Pool;
import dev.mlmc.core.spec.StudySpec;

/** How many samples of a level a limit on time or work pays for. */
record Affordable(StudySpec spec, CostModel costs) {
    /** The samples of a level that all pools could finish within both limits. */
    double samples(int level, double seconds, double slotSeconds) {
        double byTime = 0;
        double byWork = 0;
        for (int pool = 0; pool < spec.pools().size(); pool++) {
            Pool sizes = spec.pools().get(pool);
            if (CostModel.canRun(spec, level, sizes) && (costs.isKnown(level, pool) || !costs.isKnown(level))) {
                Cost cost = costs.cost(level, pool);
                int groups = sizes.slots() / sizes.width(level);
                byTime += groups * Math.floor(seconds / cost.seconds(sizes.width(level)));
                byWork = Math.max(byWork, Math.floor(slotSeconds / cost.slotSeconds()));
            }
        }
        return Math.min(byTime, byWork);
    }

    /** The work of one sample on the pool where it is least. */
    double slotSeconds(int level) {
        double least = Double.POSITIVE_INFINITY;
        for (int pool = 0; pool < spec.pools().size(); pool++) {
            if (costs.canRun(level, pool)) {
                least = Math.min(least, costs.cost(level, pool).slotSeconds());
            }
        }
        return least;
    }
}

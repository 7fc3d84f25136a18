package dev.mlmc.core.cost;

import dev.mlmc.core.allocation.Cost;
import dev.mlmc.core.estimation.RateFit;
import dev.mlmc.core.ledger.Lease;
import dev.mlmc.core.spec.Groups;
import dev.mlmc.core.spec.Pool;
import dev.mlmc.core.spec.Prior;
import dev.mlmc.core.spec.Scheduling;
import dev.mlmc.core.spec.StudySpec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The cost of every level on every pool at one moment: measured, else from a prior, else extrapolated.
 *
 * <p>It includes the {@link LossRates}, and the {@link SerialFraction} that gives the time on more slots.
 */
public final class CostModel {
    /** Stands in until anything has been timed. It is small, so that no budget rules out the first samples. */
    private static final double FIRST_GUESS = 1e-6;

    private static final double ASSUMED_GROWTH = 4;
    private static final double LEAST_GROWTH = 1.5;

    /** A coarse level that leaves this share of the next one's spread may be dropped on rough timings. */
    private static final double HELPS_LITTLE = 0.5;

    /** Either so many timed samples or so much time outweigh a warm-up. */
    private static final double WARM_SAMPLES = 1024;

    private static final double WARM_SECONDS = 30;

    private final StudySpec task;
    private final StudySpec spec;
    private final Tallies tallies;
    private final List<Prior> exact;
    private final double[] serialFractions;
    /** Slot seconds at the least width by pool and level, or NaN. */
    private final double[][] known;

    private final Map<Integer, Cost> costs = new HashMap<>();
    private final LossRates losses;
    private final @Nullable RateFit gamma;

    public CostModel(StudySpec spec, Tallies tallies) {
        this(spec, tallies, Collections.nCopies(spec.levels().size(), Prior.NONE));
    }

    /** With costs and failure rates that are exact where they are given, so that no timing replaces them. */
    public CostModel(StudySpec task, Tallies tallies, List<Prior> exact) {
        this.task = task;
        this.spec = task.byTerm();
        this.exact = task.grouped() ? Groups.priors(exact, task.pools()) : exact;
        this.tallies = tallies;
        int pools = spec.pools().size();
        serialFractions = new double[pools];
        losses = new LossRates(spec, tallies, this.exact);
        known = new double[pools][spec.levels().size()];
        for (int pool = 0; pool < pools; pool++) {
            serialFractions[pool] =
                    SerialFraction.fit(spec, tallies, spec.pools().get(pool));
            for (int level = known[pool].length - 1; level >= 0; level--) {
                known[pool][level] = measure(level, pool);
                // The first timings include a warm-up, and no level truly costs more than the one above.
                boolean isAbove = level + 1 < known[pool].length && known[pool][level] > known[pool][level + 1];
                if (isAbove && !task.grouped() && !isSettled(level, pool)) {
                    known[pool][level] = known[pool][level + 1];
                }
            }
            for (int level = task.levels().size() - 2; task.grouped() && level >= 0; level--) {
                discountWarmUp(Groups.id(level, level), Groups.id(level + 1, level + 1), pool);
            }
            for (int group = 0; task.grouped() && group < known[pool].length; group++) {
                double[] own = known[pool];
                own[group] = ofGroup(group, pool, alone -> own[alone]);
            }
        }
        gamma = task.grouped() ? null : fitGamma();
    }

    /** The coarsest level of a group pays for the model's start. If that made it look useless, it would never be timed again. */
    private void discountWarmUp(int alone, int above, int pool) {
        double timed = (double) tallies.timed(alone, spec.pools().get(pool).name());
        boolean isRough = timed < WARM_SAMPLES && timed * known[pool][alone] < WARM_SECONDS;
        if (isRough && !isExact(alone, pool) && known[pool][alone] > known[pool][above]) {
            known[pool][alone] = known[pool][above] / ASSUMED_GROWTH;
        }
    }

    /** Every sample times its levels one by one, so a group is known before it has run. It holds all its slots throughout. */
    private double ofGroup(int group, int index, IntToDoubleFunction slotSecondsAlone) {
        Pool pool = spec.pools().get(index);
        double seconds = 0;
        for (int level : Groups.levels(group)) {
            int alone = Groups.id(level, level);
            seconds += new Cost(
                            slotSecondsAlone.applyAsDouble(alone),
                            pool.width(alone),
                            pool.maxWidth(alone),
                            serialFractions[index],
                            0)
                    .seconds(Math.min(pool.width(group), pool.maxWidth(alone)));
        }
        return seconds * pool.width(group);
    }

    /** A level alone is taken to cost what it does on another pool. */
    private double guessAlone(int alone, int pool) {
        int knowing = isKnown(alone, pool) ? pool : knowingPool(alone);
        return knowing >= 0 ? known[knowing][alone] : FIRST_GUESS * Math.pow(ASSUMED_GROWTH, Groups.finest(alone));
    }

    /** The known costs of each level with the one below, whatever the study's terms are. */
    public CostModel byLevel() {
        if (!task.grouped()) {
            return this;
        }
        List<Prior> levels = new ArrayList<>();
        for (int level = 0; level < task.levels().size(); level++) {
            Map<String, Double> slotSeconds = new HashMap<>();
            for (int pool = 0; pool < known.length; pool++) {
                if (isKnown(Groups.ofCorrection(level), pool)) {
                    slotSeconds.put(task.pools().get(pool).name(), known[pool][Groups.ofCorrection(level)]);
                }
            }
            levels.add(new Prior(null, null, null, slotSeconds, 0, 0));
        }
        return new CostModel(
                new StudySpec(
                        task.outputs(),
                        levels,
                        task.pools(),
                        task.target(),
                        task.budget(),
                        task.scheduling(),
                        task.failurePolicy(),
                        false),
                new Tallies(List.of()));
    }

    /** Whether the pool may run the level, and is large enough. */
    public static boolean canRun(StudySpec spec, int level, Pool pool) {
        return pool.width(level) <= pool.slots() && spec.levels().get(level).allows(pool.name());
    }

    /** Whether, beyond that, a sample is not known to outlast the pool's workers. */
    public boolean canRun(int level, int pool) {
        Pool sizes = spec.pools().get(pool);
        if (!canRun(spec, level, sizes) || tallies.outlasts(level, sizes.name())) {
            return false;
        }
        return Double.isInfinite(timeLimit(level, pool))
                || !isKnown(level, pool)
                || cost(level, pool).seconds(cost(level, pool).width()) <= sizes.workerSeconds();
    }

    /** Why a pool that is large enough and allowed cannot run a level. */
    public static String tooLong(Pool pool) {
        String limit = Double.isFinite(pool.workerSeconds()) ? " of " + Math.round(pool.workerSeconds()) + " s" : "";
        return "a sample outlasts the time limit" + limit + " of pool " + pool.name()
                + " (raise it, or let the model keep restart files)";
    }

    private double timeLimit(int level, int pool) {
        return spec.failurePolicy().restarts(level)
                ? Double.POSITIVE_INFINITY
                : spec.pools().get(pool).workerSeconds();
    }

    /** Whether the cost was measured or given, and so is no guess. */
    public boolean isKnown(int level, int pool) {
        return !Double.isNaN(known[pool][level]);
    }

    public boolean isKnown(int level) {
        return knowingPool(level) >= 0;
    }

    /**
     * Whether the timings are good enough to drop a coarse level on.
     *
     * @param spreadLeft the next level's correction over its output, in standard deviations
     */
    public boolean canWeighDropping(int level, double spreadLeft) {
        return spreadLeft >= HELPS_LITTLE || (isSettled(level) && isSettled(level + 1));
    }

    /** Whether a level has been timed for long enough, on some pool, to rule out a warm-up. */
    private boolean isSettled(int level) {
        for (int pool = 0; pool < known.length; pool++) {
            if (isSettled(level, pool)) {
                return true;
            }
        }
        return false;
    }

    private boolean isSettled(int level, int pool) {
        for (Tally tally : tallies.of(level, spec.pools().get(pool).name())) {
            if (tally.isSettled()) {
                return true;
            }
        }
        return isExact(level, pool);
    }

    private boolean isExact(int level, int pool) {
        return exact.get(level).slotSeconds().containsKey(spec.pools().get(pool).name());
    }

    public Cost cost(int level, int pool) {
        return costs.computeIfAbsent(level * known.length + pool, key -> work(level, pool));
    }

    private Cost work(int level, int pool) {
        Pool sizes = spec.pools().get(pool);
        double slotSeconds = isKnown(level, pool) ? known[pool][level] : guess(level, pool);
        Cost cost = new Cost(
                slotSeconds,
                sizes.width(level),
                sizes.maxWidth(level),
                serialFractions[pool],
                losses.of(level, pool, slotSeconds));
        return spec.scheduling().width() == Scheduling.Width.FIXED
                ? cost
                : cost.within(timeLimit(level, pool), sizes.slots());
    }

    /** The expected time of a batch on a pool. */
    public double seconds(Lease lease, int pool) {
        return cost(lease.batch().level(), pool).seconds(lease.batch().width()) * (double) lease.depth();
    }

    /** The rate at which the cost doubles from level to level. */
    public @Nullable RateFit gamma() {
        return gamma;
    }

    private double measure(int level, int index) {
        Pool pool = spec.pools().get(index);
        Double prior = spec.levels().get(level).slotSeconds().get(pool.name());
        Cost unit = new Cost(1, pool.width(level), pool.maxWidth(level), serialFractions[index], 0);
        double weight = 0;
        double slotSeconds = 0;
        for (Tally tally : tallies.of(level, pool.name())) {
            weight += tally.weight();
            slotSeconds +=
                    tally.timed() == 0 ? 0 : tally.weight() * tally.secondsPerSample() / unit.seconds(tally.width());
        }
        if (prior != null && (weight == 0 || isExact(level, index))) {
            return prior;
        }
        return weight == 0 ? Double.NaN : slotSeconds / weight;
    }

    /** Carries the nearest known level of the pool along the costs that other pools have seen. */
    private double guess(int level, int pool) {
        if (task.grouped()) {
            return ofGroup(level, pool, alone -> guessAlone(alone, pool));
        }
        for (int distance = 1; distance < known[pool].length; distance++) {
            for (int near : new int[] {level - distance, level + distance}) {
                if (near >= 0 && near < known[pool].length && isKnown(near, pool)) {
                    double cost = known[pool][near];
                    for (int step = Math.min(near, level); step < Math.max(near, level); step++) {
                        cost = near < level ? cost * growth(step, pool) : cost / growth(step, pool);
                    }
                    return cost;
                }
            }
        }
        for (int below = level; below >= 0; below--) {
            int other = knowingPool(below);
            if (other >= 0) {
                return known[other][below] * assumedGrowth(below, level, pool);
            }
        }
        return FIRST_GUESS * assumedGrowth(0, level, pool);
    }

    /** A finer sample that takes more slots is not taken to be any quicker for it. */
    private double assumedGrowth(int from, int to, int pool) {
        Pool sizes = spec.pools().get(pool);
        return Math.max(Math.pow(ASSUMED_GROWTH, to - from), (double) sizes.width(to) / sizes.width(from));
    }

    /** The factor from this level to the next: the pool's own last step, else another pool's, else the fitted rate. */
    private double growth(int level, int pool) {
        if (known.length > 1) {
            for (int below = level; below > 0; below--) {
                if (known[pool][below - 1] > 0 && known[pool][below] > 0) {
                    return Math.max(1, known[pool][below] / known[pool][below - 1]);
                }
            }
            for (double[] other : known) {
                if (other[level] > 0 && other[level + 1] > 0) {
                    return other[level + 1] / other[level];
                }
            }
        }
        return gamma == null
                ? assumedGrowth(level, level + 1, pool)
                : Math.max(LEAST_GROWTH, Math.pow(2, gamma.rate()));
    }

    private int knowingPool(int level) {
        for (int pool = 0; pool < known.length; pool++) {
            if (isKnown(level, pool)) {
                return pool;
            }
        }
        return -1;
    }

    /** On the pool that knows the most levels. Level 0 has no coarse half, so it counts only if it must. */
    private @Nullable RateFit fitGamma() {
        List<RateFit.Point> best = List.of();
        for (int pool = 0; pool < known.length; pool++) {
            List<RateFit.Point> points = new ArrayList<>();
            for (int level = 0; level < known[pool].length; level++) {
                if (known[pool][level] > 0) {
                    long timed = tallies.timed(level, spec.pools().get(pool).name());
                    points.add(new RateFit.Point(level, 1 / known[pool][level], 0.5 / Math.sqrt(1.0 + (double) timed)));
                }
            }
            best = points.size() > best.size() ? points : best;
        }
        return RateFit.of(best.size() > 2 && best.get(0).level() == 0 ? best.subList(1, best.size()) : best);
    }
}

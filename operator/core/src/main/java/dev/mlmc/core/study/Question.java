package dev.mlmc.core.study;

import dev.mlmc.core.allocation.Cost;
import dev.mlmc.core.allocation.Goal;
import dev.mlmc.core.allocation.Plan;
import dev.mlmc.core.allocation.Planner;
import dev.mlmc.core.allocation.Problem;
import dev.mlmc.core.cost.CostModel;
import dev.mlmc.core.estimation.VarianceModel;
import dev.mlmc.core.ledger.Lease;
import dev.mlmc.core.ledger.LevelLedger;
import dev.mlmc.core.scheduling.Worker;
import dev.mlmc.core.spec.Pool;
import dev.mlmc.core.spec.Scheduling;
import dev.mlmc.core.spec.StudySpec;
import dev.mlmc.core.spec.Target;
import dev.mlmc.core.statistics.Summary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * Puts a study's situation to the planner. Errors are in units of each output's tolerance, and the planner's level 0 is
 * the study's coarsest level in use; {@link #ask} translates back.
 */
final class Question {
    /** How far beyond the finest sampled level rates are extrapolated. */
    private static final int LOOKAHEAD = 12;
    /** Dropping a coarse level is for good, so it needs this many samples of the next, and a margin. */
    private static final int SAMPLES_TO_DROP = 30;

    private static final double DROP_MARGIN = 1.1;

    /** Before any correction is known, the coarsest level's bias is taken as this share of the output's spread. */
    private static final double ASSUMED_BIAS = 0.25;
    /** A sample is widened only if it lasts this many starts, since a new width needs new workers. */
    private static final double WORTH_NEW_WORKERS = 4;
    /** Messages and starts take a little of the time that the plan counts on. */
    private static final double USABLE_BUDGET = 0.97;

    private final State state;
    private final Evidence evidence;
    private final StudySpec spec;
    private final int base;
    private final boolean asJoined;
    private final List<Problem.Level> levels = new ArrayList<>();
    private final List<Problem.Capacity> pools = new ArrayList<>();
    private double owedSlotSeconds;
    private double busySlotSeconds;

    /** With {@code asJoined}, a pool that is short of workers counts only those that came. */
    Question(State state, Evidence evidence, boolean asJoined) {
        this.state = state;
        this.evidence = evidence;
        this.spec = state.spec;
        this.base = evidence.base;
        this.asJoined = asJoined;
        boolean knowsBias = spec.trustPriors() || (evidence.sampled > base && evidence.count(base + 1) > 1);
        boolean adapts = !(spec.target() instanceof Target.Samples) && knowsBias;
        int reach = spec.trustPriors() ? evidence.runnable : Math.min(evidence.runnable, evidence.sampled + LOOKAHEAD);
        int last = adapts ? Math.max(evidence.required(), reach) : evidence.required();
        for (int level = base; level <= last; level++) {
            levels.add(level(level, knowsBias, last, asJoined));
        }
        for (int pool = 0; pool < spec.pools().size(); pool++) {
            pools.add(capacity(pool, asJoined));
        }
    }

    private Problem.Level level(int level, boolean knowsBias, int last, boolean asJoined) {
        LevelLedger ledger = state.ledger(level);
        Summary prefix = ledger.prefix();
        long done = ledger.issued() - (prefix.count() - evidence.count(level));
        long least = evidence.least(level);
        if (spec.target() instanceof Target.Samples samples) {
            done += prefix.failed();
            least = samples.counts().get(level);
        }
        double deviation = evidence.worst(output -> Math.sqrt(output.variance(level, base)));
        double spread = evidence.worst(output -> Math.sqrt(output.variance(level, level)));
        double bias = knowsBias
                ? evidence.worst(output -> evidence.bias(output, level))
                : level == last ? 0 : ASSUMED_BIAS * spread / Math.pow(2, level - base);
        return new Problem.Level(
                deviation * deviation,
                level == base ? deviation * deviation : outputVariance(level, spread * spread),
                bias,
                done,
                ledger.missing() > 0 ? Math.max(least, done + ledger.missing()) : least,
                costs(level, asJoined));
    }

    private double outputVariance(int level, double variance) {
        if (spec.trustPriors()) {
            return spec.levels().get(level).outputVariance() == null ? Double.POSITIVE_INFINITY : variance;
        }
        if (!spec.outputs().arePlain()) {
            // Details cannot mix samples with and without a coarse half.
            return Double.POSITIVE_INFINITY;
        }
        double kurtosis =
                evidence.targeted.get(0).moments(level, level).kurtosis(0).orElse(Double.MAX_VALUE);
        double freedom = VarianceModel.degreesOfFreedom(evidence.count(level), kurtosis);
        double spreadLeft = evidence.worst(output -> Math.sqrt(output.variance(level, base))) / Math.sqrt(variance);
        boolean isSure =
                level == base + 1 && freedom >= SAMPLES_TO_DROP && evidence.costs.canWeighDropping(base, spreadLeft);
        return isSure ? variance * (DROP_MARGIN + Math.sqrt(2 / freedom)) : Double.POSITIVE_INFINITY;
    }

    private Map<String, Cost> costs(int level, boolean asJoined) {
        Map<String, Cost> costs = new HashMap<>();
        for (int index = 0; index < spec.pools().size(); index++) {
            Pool pool = spec.pools().get(index);
            Crew crew = state.fleet.crew(pool.name());
            boolean isShort = asJoined && crew.isShort(state.now);
            if (CostModel.canRun(spec, level, pool) && (!isShort || crew.canRun(pool.width(level)))) {
                Cost cost = evidence.costs.cost(level, index);
                boolean widens = !isShort
                        && spec.scheduling().width() != Scheduling.Width.FIXED
                        && evidence.costs.isKnown(Math.max(base, level - 1))
                        && cost.seconds(cost.width()) >= WORTH_NEW_WORKERS * crew.startSeconds();
                int maxWidth = widens ? cost.maxWidth() : cost.width();
                costs.put(
                        pool.name(),
                        new Cost(cost.slotSeconds(), cost.width(), maxWidth, cost.serialFraction(), cost.lossRate()));
            }
        }
        // With no worker that could run the level, the only plan is to wait for one.
        return costs.isEmpty() && asJoined ? costs(level, false) : costs;
    }

    private Problem.Capacity capacity(int index, boolean asJoined) {
        Pool pool = spec.pools().get(index);
        Crew crew = state.fleet.crew(pool.name());
        double busy = 0;
        double deadline = within().seconds() * (1 - 1e-9);
        List<Problem.Busy> underWay = new ArrayList<>();
        for (Worker worker : crew.workers()) {
            for (Lease lease : worker.leases()) {
                double expected = evidence.costs.seconds(lease, index);
                double left = Math.max(0, expected - state.age(lease));
                // A batch that will outlast the budget holds its own slots, and must not make every plan too long.
                underWay.add(new Problem.Busy(lease.slots(), Math.min(left, deadline)));
                busy += lease.slots() * left;
                owedSlotSeconds += lease.slots() * Math.max(expected, state.age(lease));
            }
        }
        busySlotSeconds += busy;
        int slots = Math.max(pool.slots(), crew.slots());
        if (asJoined && crew.isShort(state.now)) {
            slots = crew.slots();
            for (Problem.Level level : levels) {
                Cost cost = level.costs().get(pool.name());
                slots = cost == null ? slots : Math.max(slots, cost.width());
            }
        }
        return new Problem.Capacity(pool.name(), slots, underWay);
    }

    /** The same question before any revision. */
    Question copy() {
        return new Question(state, evidence, asJoined);
    }

    int last() {
        return base + levels.size() - 1;
    }

    /** What is left of the budget once the batches in flight have ended. */
    Goal.Within within() {
        double usable = spec.trustPriors() ? 1 : USABLE_BUDGET;
        return new Goal.Within(
                Math.max(0, usable * (spec.budget().seconds() - state.seconds)),
                Math.max(0, usable * (spec.budget().slotSeconds() - state.tallies.slotSeconds() - owedSlotSeconds)));
    }

    /** The slot seconds that the batches in flight still need. */
    double busySlotSeconds() {
        return busySlotSeconds;
    }

    int slots(int pool) {
        return pools.get(pool).slots();
    }

    /** Changes each level before the next question. */
    void revise(BiFunction<Integer, Problem.Level, Problem.Level> change) {
        for (int at = 0; at < levels.size(); at++) {
            levels.set(at, change.apply(base + at, levels.get(at)));
        }
    }

    /** The best plan that uses the levels up to {@code finest} at least. */
    Plan ask(Goal goal, int finest) {
        int earliestFinest = Math.min(last(), finest) - base;
        // The bias comes from corrections, so one of them stays unless the target has no use for it.
        int latestBase = spec.trustPriors() ? levels.size() - 1 : earliestFinest - 1;
        latestBase = goal instanceof Goal.Counts ? 0 : Math.max(0, latestBase);
        Problem problem = new Problem(levels, pools, goal, latestBase, earliestFinest);
        Plan plan = Planner.quick(problem);
        List<Plan.Share> shares = new ArrayList<>();
        for (Plan.Share share : plan.shares()) {
            shares.add(new Plan.Share(base + share.level(), share.pool(), share.samples(), share.width()));
        }
        return new Plan(
                base + plan.base(),
                base + plan.finest(),
                shares,
                plan.wallSeconds(),
                plan.slotSeconds(),
                plan.rmse(),
                plan.meetsGoal(),
                plan.gap());
    }
}

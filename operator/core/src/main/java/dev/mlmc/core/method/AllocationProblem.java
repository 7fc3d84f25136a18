package dev.mlmc.core.method;

import dev.mlmc.core.allocation.Cost;
import dev.mlmc.core.allocation.Goal;
import dev.mlmc.core.allocation.Plan;
import dev.mlmc.core.allocation.Planner;
import dev.mlmc.core.allocation.Problem;
import dev.mlmc.core.estimation.Term;
import dev.mlmc.core.spec.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * Puts the evidence to the planner, for runs, plans and reports alike. The planner's level 0 is the study's coarsest level
 * in use; {@link #solve} translates back.
 */
public final class AllocationProblem {
    /** Before any correction is known, the coarsest level's bias is taken as this share of the output's spread. */
    private static final double ASSUMED_BIAS = 0.25;

    private final Evidence evidence;
    private final Machine machine;
    private final List<Problem.Level> levels;
    private final List<Problem.Capacity> pools;

    private AllocationProblem(
            Evidence evidence, Machine machine, List<Problem.Level> levels, List<Problem.Capacity> pools) {
        this.evidence = evidence;
        this.machine = machine;
        this.levels = levels;
        this.pools = pools;
    }

    /** With errors in units of each aim's tolerance, on the levels that can be run and foreseen. */
    static AllocationProblem of(Evidence evidence, Machine machine) {
        // Fixed counts need no bias, and fitting one would be most of their work.
        if (!evidence.spec().target().counts().isEmpty() || !knowsBias(evidence)) {
            return of(evidence, machine, evidence.required(), 1, false);
        }
        int known = evidence.situation().knowledge().finestKnown(evidence);
        int reach = Math.min(evidence.runnable(), Math.max(known, evidence.sampled()) + Margins.DEFAULT.lookahead());
        reach = reach >= 0 && evidence.bias(reach) >= 1 ? evidence.runnable() : reach;
        return of(evidence, machine, Math.max(evidence.required(), reach), 1, true);
    }

    /** With errors in the units of the first aim, on all levels. */
    public static AllocationProblem whole(Evidence evidence, Machine machine) {
        return of(evidence, machine, evidence.last(), evidence.unit(), true);
    }

    private static AllocationProblem of(Evidence evidence, Machine machine, int last, double unit, boolean withBias) {
        List<Problem.Level> levels = new ArrayList<>();
        for (int level = evidence.base(); level <= last; level++) {
            double assumed = level == last
                    ? 0
                    : ASSUMED_BIAS * evidence.deviation(Term.alone(level)) / Math.pow(2, level - evidence.base());
            levels.add(level(
                    evidence, level, unit * (withBias ? evidence.bias(level) : assumed), unit, machine.costs(level)));
        }
        double deadline = budgetLeft(evidence, machine).seconds() * (1 - 1e-9);
        return new AllocationProblem(evidence, machine, levels, machine.capacities(levels, deadline));
    }

    private static boolean knowsBias(Evidence evidence) {
        return evidence.situation().knowledge().finestKnown(evidence) > evidence.base()
                || (evidence.required() == evidence.base()
                        && evidence.shown().errors().isBiasKnown());
    }

    private static Problem.Level level(
            Evidence evidence, int level, double bias, double unit, Map<String, Cost> costs) {
        Situation.Progress progress = evidence.progress(level);
        long done = progress.issued() - (progress.prefix().count() - evidence.count(level));
        List<Long> counts = evidence.spec().target().counts();
        long least = counts.isEmpty() ? evidence.pilots().least(level) : level < counts.size() ? counts.get(level) : 0;
        done += counts.isEmpty() ? 0 : progress.prefix().failed();
        double deviation = unit * evidence.deviation(Term.of(level, evidence.base()));
        double asFinest = unit * evidence.finestDeviation(Term.of(level, evidence.base()));
        double spread = unit * evidence.deviation(Term.alone(level));

        return new Problem.Level(
                deviation * deviation,
                spread * spread,
                asFinest * asFinest,
                bias,
                done,
                progress.missing() > 0 ? Math.max(least, done + progress.missing()) : least,
                costs);
    }

    static Goal.Within budgetLeft(Evidence evidence, Machine machine) {
        Situation now = evidence.situation();
        double usable = Margins.DEFAULT.usableBudget();
        return new Goal.Within(
                Math.max(0, usable * (now.spec().budget().seconds() - now.seconds())),
                Math.max(
                        0,
                        usable * (now.spec().budget().slotSeconds() - now.slotSeconds() - machine.owedSlotSeconds())));
    }

    /** What may be planned for, of the budget that is left once the batches under way have ended. */
    Goal.Within budgetLeft() {
        return budgetLeft(evidence, machine);
    }

    /** The largest share of a plan's new work that the budget allows. */
    double shareThatFits(Plan plan) {
        return shareThatFits(evidence, machine, plan);
    }

    static double shareThatFits(Evidence evidence, Machine machine, Plan plan) {
        Goal.Within left = budgetLeft(evidence, machine);
        double newSlotSeconds = Math.max(Double.MIN_NORMAL, plan.slotSeconds() - machine.busySlotSeconds());
        return Math.min(
                left.seconds() / Math.max(Double.MIN_NORMAL, plan.wallSeconds()), left.slotSeconds() / newSlotSeconds);
    }

    boolean fits(Plan plan) {
        return !evidence.spec().budget().isLimited()
                || (plan.meetsGoal() && (plan.shares().isEmpty() || shareThatFits(plan) >= 1));
    }

    /** Whether too little of the budget is left for a new round. */
    boolean isSpent() {
        return isSpent(evidence, machine);
    }

    static boolean isSpent(Evidence evidence, Machine machine) {
        Budget budget = evidence.spec().budget();
        double dregs = Margins.DEFAULT.budgetDregs();
        Goal.Within left = budgetLeft(evidence, machine);
        return left.seconds() < dregs * budget.seconds() || left.slotSeconds() < dregs * budget.slotSeconds();
    }

    boolean isSampling() {
        return machine.isSampling();
    }

    Evidence evidence() {
        return evidence;
    }

    List<Problem.Capacity> pools() {
        return pools;
    }

    int last() {
        return evidence.base() + levels.size() - 1;
    }

    /** The same problem with other least counts. */
    AllocationProblem withLeast(BiFunction<Integer, Problem.Level, Long> least) {
        return revised((level, old) -> new Problem.Level(
                old.variance(),
                old.outputVariance(),
                old.finestVariance(),
                old.bias(),
                old.done(),
                least.apply(level, old),
                old.costs()));
    }

    /** The same problem with no pilot above so many samples. Lost samples are still made up for. */
    AllocationProblem withPilotsOf(long most) {
        return withLeast((level, old) -> Math.max(
                Math.min(old.least(), most),
                old.done() + evidence.progress(level).missing()));
    }

    /** The least counts up to a level or, if the budget is too small for them, the same share of what each lacks. */
    Plan leastCounts(int finest) {
        AllocationProblem smaller = this;
        Plan plan = solve(new Goal.Counts(), finest);
        for (int tries = 0; tries < 64 && !fits(plan); tries++) {
            // Whole samples may keep a plan from shrinking in proportion, so later tries halve it.
            double share = Math.min(tries < 8 ? 0.98 : 0.5, shareThatFits(plan));
            smaller = smaller.withLeast(
                    (level, old) -> old.done() + (long) (share * (double) (old.least() - old.done())));
            plan = smaller.solve(new Goal.Counts(), finest);
        }
        return isSpent() || !fits(plan) ? Allocation.nothing(plan) : plan;
    }

    /** The same problem with other biases. */
    AllocationProblem withBias(BiFunction<Integer, Double, Double> bias) {
        return revised((level, old) -> new Problem.Level(
                old.variance(),
                old.outputVariance(),
                old.finestVariance(),
                bias.apply(level, old.bias()),
                old.done(),
                old.least(),
                old.costs()));
    }

    boolean hasBiasesOf(AllocationProblem other) {
        for (int at = 0; at < levels.size(); at++) {
            if (levels.get(at).bias() != other.levels.get(at).bias()) {
                return false;
            }
        }
        return true;
    }

    private AllocationProblem revised(BiFunction<Integer, Problem.Level, Problem.Level> change) {
        List<Problem.Level> changed = new ArrayList<>();
        for (int at = 0; at < levels.size(); at++) {
            changed.add(change.apply(evidence.base() + at, levels.get(at)));
        }
        return new AllocationProblem(evidence, machine, changed, pools);
    }

    /** The problem of meeting a goal with the levels up to {@code finest} at least. */
    public Problem towards(Goal goal, int finest) {
        int base = evidence.base();
        int kept = Math.min(last(), finest);
        List<Problem.Level> candidates = new ArrayList<>(levels);
        int latestBase = 0;
        // The details behind statistics and quasi-random errors cannot mix samples with and without a coarse half.
        boolean mayDrop = evidence.spec().outputs().arePlain()
                && evidence.spec().target().counts().isEmpty();
        for (int at = 1; at < levels.size(); at++) {
            Problem.Level old = levels.get(at);
            double margin = evidence.situation().knowledge().dropMargin(evidence, base + at, kept);
            double asBase = Double.isFinite(margin) ? margin * old.outputVariance() : margin;
            candidates.set(
                    at,
                    new Problem.Level(
                            old.variance(),
                            asBase,
                            old.finestVariance(),
                            old.bias(),
                            old.done(),
                            old.least(),
                            old.costs()));
            latestBase = mayDrop && Double.isFinite(margin) ? at : latestBase;
        }
        return new Problem(candidates, pools, goal, latestBase, kept - base);
    }

    /** The plan for {@link #towards}, on the study's levels. */
    Plan solve(Goal goal, int finest) {
        int base = evidence.base();
        Plan plan = Planner.quick(towards(goal, finest));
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

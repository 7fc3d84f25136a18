package dev.mlmc.core.method;

import dev.mlmc.core.allocation.Cost;
import dev.mlmc.core.allocation.Goal;
import dev.mlmc.core.allocation.GroupPlanner;
import dev.mlmc.core.allocation.GroupProblem;
import dev.mlmc.core.allocation.Optimum;
import dev.mlmc.core.allocation.Plan;
import dev.mlmc.core.allocation.Planner;
import dev.mlmc.core.allocation.Problem;
import dev.mlmc.core.estimation.LevelRange;
import dev.mlmc.core.estimation.Warning;
import dev.mlmc.core.events.Outcome;
import dev.mlmc.core.spec.Groups;
import dev.mlmc.core.spec.Scheduling;
import dev.mlmc.core.spec.StudySpec;
import dev.mlmc.core.spec.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the groups of the best linear estimator, and their next samples.
 *
 * <p>First comes a pilot on all levels together. From then on the best counts for the goal are found anew each time. The run
 * approaches them in stages, each of which at most doubles the work, since every stage sharpens the covariances that the next
 * one is planned with.
 */
final class GroupSelection {
    private static final Margins MARGINS = Margins.DEFAULT;

    /** The factor by which the work under way and done may exceed that which is done. */
    private static final double GROWTH = 2;

    /** Covariances move more than variances do, so this share of the tolerance is planned for. */
    private static final double AIM = 0.99;

    /** A group gives way if it would cost at most this much more with all coarser levels. */
    private static final double LITTLE_MORE = 1.03;

    /** The same for the finest level alone and its correction, without whose samples no other level can help. */
    private static final double PAIRED = 1.3;

    private static final double PRECISION = 1e-3;

    private final Evidence evidence;
    private final StudySpec spec;
    private final Machine machine;
    private final GroupProblem problem;
    private final Goal.Within budget;

    /** By group, on the pool where it is least. */
    private final double[] slotSeconds;

    GroupSelection(Evidence evidence, Machine machine) {
        this.evidence = evidence;
        this.spec = evidence.spec();
        this.machine = machine;
        problem = GroupProblems.of(evidence, machine, 1);
        budget = AllocationProblem.budgetLeft(evidence, machine);
        slotSeconds = problem.groups().stream()
                .mapToDouble(group -> group.costs().values().stream()
                        .mapToDouble(Cost::slotSeconds)
                        .min()
                        .orElse(0))
                .toArray();
    }

    List<Problem.Capacity> pools() {
        return problem.pools();
    }

    Allocation allocate() {
        if (!spec.target().counts().isEmpty() || !evidence.pilots().hasVariance()) {
            return pilot();
        }
        if (spec.target().measures(Tolerance.Measure.SPREAD)) {
            return withinBudget(null);
        }
        int last = evidence.last();
        if (evidence.unconverged().isPresent()) {
            return afterPilot(Endings.notConverging(evidence));
        }
        if (LevelSelection.isTooCoarse(evidence, last)) {
            return afterPilot(Endings.tooCoarse(evidence, last));
        }
        double aim = evidence.pilots().joint() > 0 ? AIM : 1;
        Optimum whole = GroupPlanner.relaxed(withHopedBiases(aim), PRECISION).orElse(null);
        if (whole == null) {
            return afterPilot(Endings.outOfReach(place(least())));
        }
        Plan forecast = forecast(place(least()), whole);
        if (whole.wallSeconds() > budget.seconds()
                || whole.slotSeconds() - machine.busySlotSeconds() > budget.slotSeconds()) {
            return withinBudget(evidence.pilots().areDone(last) ? Endings.outOfBudget(evidence, forecast) : null);
        }
        return AccuracyRule.isTooLong(evidence, forecast) && !spec.budget().isLimited()
                ? afterPilot(Endings.outOfReach(forecast))
                : Allocation.towardsTarget(nextStage(whole, false));
    }

    /** Much of a large bias may be noise that more samples remove, so some room is always left for the variance. */
    private GroupProblem withHopedBiases(double aim) {
        double most = aim * Math.sqrt(1 - MARGINS.leastVarianceShare());
        double hoped = Math.min(most, LevelSelection.hopedBias(evidence, evidence.last()));
        return new GroupProblem(
                onOffer(),
                problem.outputs().stream()
                        .map(output ->
                                new GroupProblem.Combination(output.coefficients(), Math.min(hoped, output.bias())))
                        .toList(),
                problem.pools(),
                new Goal.Tolerance(aim));
    }

    /**
     * A group with few samples has cautious covariances, so a part of it looks better, and it would never get more. Hence no
     * group is on offer if it could be widened for little.
     */
    private List<GroupProblem.Group> onOffer() {
        List<GroupProblem.Group> groups = new ArrayList<>(problem.groups());
        for (int id = 0; evidence.pilots().joint() > 0 && id < groups.size(); id++) {
            GroupProblem.Group part = group(id);
            int last = evidence.last();
            int whole = Groups.id(0, Groups.finest(id));
            boolean givesWay = (id != whole && costsAtMost(group(whole), LITTLE_MORE, part))
                    || (id == Groups.id(last, last) && costsAtMost(group(Groups.ofCorrection(last)), PAIRED, part));
            if (givesWay && part.least() <= part.done()) {
                groups.set(id, new GroupProblem.Group(part.levels(), part.covariances(), part.done(), 0, Map.of()));
            }
        }
        return groups;
    }

    private static boolean costsAtMost(GroupProblem.Group whole, double factor, GroupProblem.Group part) {
        return part.costs().entrySet().stream().allMatch(pool -> {
            Cost cost = whole.costs().get(pool.getKey());
            return cost != null
                    && cost.expectedSlotSeconds(cost.width())
                            <= factor
                                    * pool.getValue()
                                            .expectedSlotSeconds(pool.getValue().width());
        });
    }

    private Allocation afterPilot(Outcome ending) {
        return new Allocation(pilot().plan(), ending, null);
    }

    /** The least counts, or as much of them as the budget allows. One sample shows first what they cost. */
    private Allocation pilot() {
        long[] counts = least();
        if (!spec.budget().isLimited()) {
            return Allocation.towardsTarget(place(counts));
        }
        for (int group = 0; group < counts.length; group++) {
            if (!evidence.costs().isKnown(group)) {
                counts[group] = Math.min(counts[group], group(group).done() == 0 ? 1 : 0);
            }
        }
        return new Allocation(affordable(counts), evidence.rule().budgetSpent(evidence), null);
    }

    private Allocation withinBudget(@Nullable Warning warning) {
        Outcome ending = evidence.rule().budgetSpent(evidence);
        if (AllocationProblem.isSpent(evidence, machine)) {
            return new Allocation(affordable(missing()), ending, warning);
        }
        Optional<Optimum> whole = GroupPlanner.relaxed(
                new GroupProblem(onOffer(), problem.outputs(), problem.pools(), budget), PRECISION);
        return new Allocation(
                whole.map(best -> nextStage(best, true)).orElseGet(() -> affordable(least())), ending, warning);
    }

    /** The same share of every group's best count, such that the work stays within a stage. */
    private Plan nextStage(Optimum whole, boolean isBudgeted) {
        double[] best = new double[problem.groups().size()];
        Arrays.setAll(best, group -> (double) group(group).done() + fresh(whole, group));
        double limit = stageWork();
        double share = 1;
        if (work(best, 1) > limit) {
            double high = 1;
            share = 0;
            for (int halving = 0; halving < 60; halving++) {
                double middle = (share + high) / 2;
                share = work(best, middle) > limit ? share : middle;
                high = share == middle ? high : middle;
            }
        }
        long[] counts = least();
        for (int group = 0; group < counts.length; group++) {
            double wanted = Math.min(share * best[group] - (double) group(group).done(), 0x1p56);
            counts[group] = Math.max(counts[group], isBudgeted ? (long) wanted : Math.round(wanted));
        }
        if (!isBudgeted && !machine.isSampling() && Arrays.stream(counts).allMatch(count -> count == 0)) {
            // Rounding has left nothing to do, although the target is not met.
            IntStream.range(0, counts.length)
                    .filter(group -> !group(group).costs().isEmpty())
                    .boxed()
                    .max(Comparator.comparingDouble(group -> fresh(whole, group)))
                    .ifPresent(group -> counts[group] = 1);
        }
        return forecast(spec.budget().isLimited() ? affordable(counts) : place(counts), whole);
    }

    private static double fresh(Optimum whole, int group) {
        return whole.samples().get(group).values().stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    /** A stage also has room for what the machine can do in the time of one sample, unless slot time matters. */
    private double stageWork() {
        if (evidence.pilots().joint() == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double done = 0;
        for (int group = 0; group < problem.groups().size(); group++) {
            done += slotSeconds[group]
                    * (double) evidence.situation().levels().get(group).prefix().count();
        }
        boolean isThrifty = Double.isFinite(spec.budget().slotSeconds())
                || spec.scheduling().objective() == Scheduling.Objective.COST;
        double slots =
                problem.pools().stream().mapToDouble(Problem.Capacity::slots).sum();
        double seconds = group(problem.groups().size() - 1).costs().values().stream()
                .mapToDouble(cost -> cost.seconds(cost.width()))
                .min()
                .orElse(0);
        return Math.max(GROWTH * done, isThrifty ? 0 : done + slots * seconds);
    }

    private double work(double[] best, double share) {
        double work = 0;
        for (int group = 0; group < best.length; group++) {
            work += slotSeconds[group] * Math.max((double) group(group).done(), share * best[group]);
        }
        return work;
    }

    private GroupProblem.Group group(int group) {
        return problem.groups().get(group);
    }

    /** The new samples that bring each group to its least count. */
    private long[] least() {
        return problem.groups().stream()
                .mapToLong(group -> Math.max(0, group.least() - group.done()))
                .toArray();
    }

    /** Those that were lost, and hold up later ones. */
    private long[] missing() {
        return evidence.situation().levels().stream()
                .mapToLong(Situation.Progress::missing)
                .toArray();
    }

    /** So many new samples of each group or, if the budget is too small, the same share of each. */
    private Plan affordable(long[] counts) {
        long[] fewer = counts;
        Plan plan = place(fewer);
        for (int tries = 0; !plan.shares().isEmpty() && shareThatFits(plan) < 1; tries++) {
            // Whole samples may keep a plan from shrinking in proportion, so later tries halve it.
            double share = Math.min(tries < 4 ? 0.98 : 0.5, shareThatFits(plan));
            fewer = Arrays.stream(fewer)
                    .map(count -> (long) (share * (double) count))
                    .toArray();
            plan = place(fewer);
        }
        return plan;
    }

    private double shareThatFits(Plan plan) {
        return AllocationProblem.shareThatFits(evidence, machine, plan);
    }

    /** The pools and widths of so many new samples, as the planner gives them to levels. */
    private Plan place(long[] counts) {
        List<Integer> used = IntStream.range(0, counts.length)
                .filter(group -> counts[group] > 0 && !group(group).costs().isEmpty())
                .boxed()
                .toList();
        int last = counts.length - 1;
        if (used.isEmpty()) {
            return new Plan(0, last, List.of(), 0, 0, Double.POSITIVE_INFINITY, false, 0);
        }
        List<Problem.Level> levels = used.stream()
                .map(group -> new Problem.Level(
                        0, 0, 0, 0, counts[group], group(group).costs()))
                .toList();
        Plan plan = Planner.quick(new Problem(levels, problem.pools(), new Goal.Counts(), 0, levels.size() - 1));
        List<Plan.Share> shares = new ArrayList<>();
        for (Plan.Share share : plan.shares()) {
            shares.add(new Plan.Share(used.get(share.level()), share.pool(), share.samples(), share.width()));
        }
        return new Plan(0, last, shares, plan.wallSeconds(), plan.slotSeconds(), Double.POSITIVE_INFINITY, false, 0);
    }

    /** A stage's samples, with the times of all stages. */
    private static Plan forecast(Plan stage, Optimum whole) {
        return new Plan(
                stage.base(),
                stage.finest(),
                stage.shares(),
                Math.max(stage.wallSeconds(), whole.wallSeconds()),
                Math.max(stage.slotSeconds(), whole.slotSeconds()),
                whole.rmse(),
                true,
                0);
    }

    /** Every level is in use. */
    LevelRange range() {
        return new LevelRange(0, evidence.last());
    }
}

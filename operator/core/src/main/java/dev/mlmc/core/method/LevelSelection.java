package dev.mlmc.core.method;

import dev.mlmc.core.allocation.Cost;
import dev.mlmc.core.allocation.Goal;
import dev.mlmc.core.allocation.Plan;
import dev.mlmc.core.estimation.LevelRange;
import java.util.function.ToDoubleFunction;

/** Chooses the finest level. The planner proposes one; this keeps noise in the bias from opening or closing levels. */
final class LevelSelection {
    private static final Margins MARGINS = Margins.DEFAULT;

    private LevelSelection() {}

    /**
     * The plan to follow towards the tolerance. Samples cannot be taken back if the bias then turns out small, but more can
     * always be added. So while it is uncertain, the first plan is for a bias at the low end.
     */
    static Plan forTolerance(AllocationProblem problem) {
        Evidence evidence = problem.evidence();
        AllocationProblem low = problem.withBias((level, bias) -> lowEnd(evidence, level, bias));
        if (low.hasBiasesOf(problem)) {
            return quickest(problem);
        }
        // A budget that is too small for the likely bias must show at once.
        Plan whole = evidence.spec().budget().isLimited() ? quickest(problem) : null;
        if (whole != null && !problem.fits(whole)) {
            return whole;
        }
        Plan first = quickest(low);
        boolean isWorthARound = first.meetsGoal()
                && !first.shares().isEmpty()
                && first.slotSeconds() > MARGINS.trial() * evidence.situation().slotSeconds();
        return isWorthARound ? first : whole != null ? whole : quickest(problem);
    }

    /** A bias that hardly counts, or that is too large either way, is not worth the search for its lower bound. */
    private static double lowEnd(Evidence evidence, int level, double bias) {
        double low = MARGINS.lowEnd() * bias;
        return bias * bias < MARGINS.leastVarianceShare() || low >= 1
                ? bias
                : Math.max(low, Math.min(bias, evidence.sureBias(level)));
    }

    /** The quickest plan that meets the tolerance. It opens no level for a trifling gain, nor a costly one for noise. */
    private static Plan quickest(AllocationProblem problem) {
        Evidence evidence = problem.evidence();
        Goal tolerance = new Goal.Tolerance(aim(evidence));
        ToDoubleFunction<Plan> arrival = plan -> evidence.situation().seconds() + plan.wallSeconds();
        Plan plan = preferringSampled(hopeful(problem, problem.last()), tolerance, evidence.required(), arrival);
        int sampled = evidence.sampled();
        if (plan.finest() <= sampled || sampled < evidence.required() || isTooCoarse(evidence, sampled)) {
            return plan;
        }
        Plan spared = hopeful(problem, sampled)
                .withBias((level, bias) -> level > sampled ? Double.POSITIVE_INFINITY : bias)
                .solve(tolerance, sampled);
        double allowed = evidence.bias(sampled) > hopedBias(evidence, sampled) ? MARGINS.doubt() : MARGINS.opening();
        boolean isEnough = spared.meetsGoal() && spared.finest() == sampled;
        return isEnough && arrival.applyAsDouble(spared) <= allowed * arrival.applyAsDouble(plan) ? spared : plan;
    }

    /** The planner's choice of finest level, unless it gives up a sampled or required one for little gain. */
    static Plan preferringSampled(AllocationProblem problem, Goal goal, int finest, ToDoubleFunction<Plan> score) {
        Evidence evidence = problem.evidence();
        Plan free = problem.solve(goal, finest);
        int preferred = Math.min(problem.last(), Math.max(evidence.sampled(), evidence.required()));
        if (free.finest() >= preferred) {
            return free;
        }
        Plan keeping = problem.solve(goal, preferred);
        boolean isClose = score.applyAsDouble(keeping) <= MARGINS.givingUp() * score.applyAsDouble(free);
        return keeping.meetsGoal() && isClose ? keeping : free;
    }

    /** The bias surely misses the target, or still does when the sampling error is as small as it is ever asked to be. */
    static boolean isTooCoarse(Evidence evidence, int finest) {
        LevelRange range = evidence.range();
        boolean isSampledOut = range != null
                && range.finest() >= finest
                && evidence.pilots().areDone(finest)
                && evidence.standardError(range) <= Math.sqrt(MARGINS.leastVarianceShare());
        double most = aim(evidence) * Math.sqrt(1 - MARGINS.leastVarianceShare());
        return evidence.sureBias(finest) >= 1
                || (isSampledOut && evidence.bias(finest) > Math.max(most, evidence.sureBias(finest)));
    }

    private static double aim(Evidence evidence) {
        return evidence.situation().knowledge().aim();
    }

    private static AllocationProblem hopeful(AllocationProblem problem, int finest) {
        double hoped = hopedBias(problem.evidence(), finest);
        return problem.withBias((level, bias) -> level == finest ? Math.min(hoped, bias) : bias);
    }

    /**
     * Much of a large bias may be noise that more samples remove. So plan for no more of it than is sure, or than leaves two
     * thirds of the present variance.
     */
    static double hopedBias(Evidence evidence, int finest) {
        LevelRange range = evidence.range();
        double sure = evidence.sureBias(finest);
        if (range == null || sure >= evidence.bias(finest)) {
            return Double.POSITIVE_INFINITY;
        }
        double whole = aim(evidence) * aim(evidence);
        double error = range.finest() < finest ? 1 : evidence.standardError(range);
        double share = Math.min(Math.min(0.5, error * error / 1.5), whole - sure * sure);
        return Math.sqrt(whole - Math.max(0.98 * MARGINS.leastVarianceShare(), share));
    }

    /**
     * Levels that are surely needed open together. Beyond them the need rests on extrapolation, so the next one waits for the
     * samples that the others need anyway, which sharpen the bias and may show that it is not.
     */
    static int finestOpen(Evidence evidence, Plan plan) {
        int known = evidence.situation().knowledge().finestKnown(evidence);
        // A level with a single sample has no variance of its own, but if the plan wants no more there, none is to be
        // awaited.
        known = evidence.sampled() > known && plan.samples(evidence.sampled()) == 0 ? evidence.sampled() : known;
        int open = Math.max(evidence.required(), known);
        boolean isFree = !evidence.spec().budget().isLimited();
        while (isFree && open < plan.finest() && evidence.sureBias(open) >= 1) {
            open++;
        }
        boolean opensNext =
                open == known && open < plan.finest() && (!isFree || isWorthOpening(evidence, plan, open + 1));
        return Math.min(plan.finest(), opensNext ? open + 1 : open);
    }

    private static boolean isWorthOpening(Evidence evidence, Plan plan, int next) {
        boolean isSharp = true;
        for (int level = plan.base(); level < next; level++) {
            isSharp &= (double) evidence.progress(level).prefix().count()
                    >= MARGINS.sharpened() * (double) (evidence.progress(level).issued() + plan.samples(level));
        }
        double slotSeconds = Double.POSITIVE_INFINITY;
        double seconds = 0;
        for (Plan.Share share : plan.shares()) {
            if (share.level() == next) {
                Cost cost = evidence.costs().cost(next, evidence.spec().poolIndex(share.pool()));
                slotSeconds = Math.min(slotSeconds, cost.slotSeconds());
                seconds = Math.max(seconds, cost.seconds(share.width()));
            }
        }
        boolean isCheap = slotSeconds * (double) evidence.pilots().samples(next)
                <= MARGINS.trial() * evidence.situation().slotSeconds();
        // If one sample takes most of the time that is left, waiting for the others would add theirs to it.
        return isSharp
                || isCheap
                || evidence.progress(next).issued() > 0
                || seconds > MARGINS.sharpened() * plan.wallSeconds();
    }
}

package dev.mlmc.core.study;

import dev.mlmc.core.allocation.Goal;
import dev.mlmc.core.allocation.Plan;
import dev.mlmc.core.allocation.Problem;
import dev.mlmc.core.estimation.LevelRange;
import dev.mlmc.core.estimation.Warning;
import dev.mlmc.core.spec.Budget;
import dev.mlmc.core.spec.Target;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Picks the goal that the planner is given: the pilot, the target, or what the budget or the levels leave of it. */
final class Steering {
    /** Aiming a little past the target saves a last round when the variance creeps up. */
    private static final double AIM = 0.996;
    /** The least share of the squared tolerance that sampling error is ever asked to fit in. */
    private static final double LEAST_VARIANCE_SHARE = 1.0 / 16;
    /** A sampled level is given up only if the run is then shorter, or the error less, by this factor. */
    private static final double WORTH_GIVING_UP = 1.25;
    /** A level is opened if the run would be this much longer without it. */
    private static final double WORTH_A_LEVEL = 1.005;
    /** A plan that hopes for a smaller bias is tried if it takes at most this share of the time. */
    private static final double WORTH_A_DOUBT = 0.5;
    /** With less than this share of the budget left, no new round starts. */
    private static final double BUDGET_DREGS = 0.02;

    private static final double CENTURY = 100 * 365.25 * 86_400;
    /** Rates and costs from a shorter run are too rough to give up on. */
    private static final double SECONDS_BEFORE_GIVING_UP = 1;

    private static final int SAMPLES_BEFORE_GIVING_UP = 256;
    /** Until a run is this old, a warm-up may inflate its predicted time by up to the next factor. */
    private static final double SECONDS_TO_SETTLE = 30;

    private static final double ROUGHNESS = 1e4;

    private static final double PATIENT_SECONDS = 60;
    private static final double PATIENT_FACTOR = 20;

    private final State state;
    private final Evidence evidence;
    private final Question question;
    private final Budget budget;

    Steering(State state, Evidence evidence, Question question) {
        this.state = state;
        this.evidence = evidence;
        this.question = question;
        this.budget = state.spec.budget();
    }

    Course course() {
        Target target = state.spec.target();
        if (target instanceof Target.Samples || !evidence.hasVariance()) {
            return counts();
        }
        if (target == null) {
            return new Course(leastError(), Endings.budgetSpent(evidence), null);
        }
        Course course = accuracy();
        if (fits(course.plan())) {
            return course;
        }
        boolean isSure = evidence.isPiloted(Math.min(evidence.required(), evidence.sampled));
        Warning warning = isSure && course.ending() == null ? Endings.outOfBudget(state, course.plan()) : null;
        return new Course(leastError(), Endings.budgetSpent(evidence), warning);
    }

    /** Fixed counts or the pilot; under a budget that is too small, the same share of each level. */
    private Course counts() {
        Plan whole = question.ask(new Goal.Counts(), evidence.required());
        if (fits(whole)) {
            return Course.towardsTarget(whole);
        }
        if (!(state.spec.target() instanceof Target.Samples)) {
            return new Course(question.ask(question.within(), evidence.base), Endings.budgetSpent(evidence), null);
        }
        Plan plan = whole;
        for (int tries = 0; tries < 64 && !fits(plan); tries++) {
            double share = Math.min(tries < 8 ? 0.98 : 0.5, shareThatFits(plan));
            question.revise((level, data) ->
                    withLeast(data, data.done() + (long) (share * (double) (data.least() - data.done()))));
            plan = question.ask(new Goal.Counts(), evidence.required());
        }
        return new Course(
                isSpent() || !fits(plan) ? nothing(plan) : plan,
                Endings.budgetSpent(evidence),
                Endings.outOfBudget(state, whole));
    }

    private Course accuracy() {
        int last = question.last();
        if (isTooCoarse(last)) {
            return tooCoarse(bias(last));
        }
        capBias(question, last);
        Plan plan = sparingTheNextLevel(preferringSampledLevels(tolerance(), evidence.required(), this::arrival));
        if (state.spec.outputs().quasiRandom() && !state.spec.trustPriors() && plan.meetsGoal()) {
            return Course.towardsTarget(doubled(plan));
        }
        double longest = state.seconds < SECONDS_TO_SETTLE && !state.spec.trustPriors() ? CENTURY * ROUGHNESS : CENTURY;
        if (plan.meetsGoal() && (plan.wallSeconds() < longest || budget.isLimited())) {
            return Course.towardsTarget(plan);
        }
        return budget.isLimited() ? new Course(plan, Endings.outOfReach(plan), null) : giveUp(Endings.outOfReach(plan));
    }

    private Goal.Tolerance tolerance() {
        return new Goal.Tolerance(state.spec.trustPriors() ? 1 : AIM);
    }

    private double arrival(Plan plan) {
        return state.seconds + plan.wallSeconds();
    }

    private double bias(int finest) {
        return evidence.worst(output -> evidence.bias(output, finest));
    }

    private double sureBias(int finest) {
        return state.spec.target() instanceof Target.StandardError
                ? 0
                : evidence.worst(output -> output.biasLowerBound(finest));
    }

    /** The bias surely misses the target, or still does when the sampling error is as small as it is ever asked to be. */
    private boolean isTooCoarse(int finest) {
        LevelRange range = evidence.range();
        boolean isSampledOut = range != null
                && !state.spec.trustPriors()
                && range.finest() >= finest
                && evidence.isPiloted(finest)
                && evidence.worst(output -> output.standardError(range)) <= Math.sqrt(LEAST_VARIANCE_SHARE);
        return sureBias(finest) >= 1 || (isSampledOut && bias(finest) > AIM * Math.sqrt(1 - LEAST_VARIANCE_SHARE));
    }

    /**
     * Much of a large bias may be noise that more samples remove. So plan for no more of it than is sure, or than leaves two
     * thirds of the present variance. Returns whether that is less than its estimate.
     */
    private boolean capBias(Question asked, int finest) {
        LevelRange range = evidence.range();
        if (range == null || state.spec.trustPriors()) {
            return false;
        }
        double error = range.finest() < finest ? 1 : evidence.worst(output -> output.standardError(range));
        double share = Math.min(Math.min(0.5, error * error / 1.5), AIM * AIM - Math.pow(sureBias(finest), 2));
        double cap = Math.sqrt(AIM * AIM - Math.max(0.98 * LEAST_VARIANCE_SHARE, share));
        asked.revise((level, data) -> level == finest ? withBias(data, Math.min(cap, data.bias())) : data);
        return bias(finest) > cap;
    }

    /** Opens no new level for a trifling gain, nor a costly one while the need for it may be noise. */
    private Plan sparingTheNextLevel(Plan plan) {
        int sampled = evidence.sampled;
        if (plan.finest() <= sampled
                || sampled < evidence.required()
                || state.spec.trustPriors()
                || isTooCoarse(sampled)) {
            return plan;
        }
        Question shorter = question.copy();
        shorter.revise((level, data) -> level > sampled ? withBias(data, Double.POSITIVE_INFINITY) : data);
        double allowed = capBias(shorter, sampled) ? WORTH_A_DOUBT : WORTH_A_LEVEL;
        Plan spared = shorter.ask(tolerance(), sampled);
        return spared.meetsGoal() && spared.finest() == sampled && arrival(spared) <= allowed * arrival(plan)
                ? spared
                : plan;
    }

    private Plan doubled(Plan plan) {
        Map<Integer, Long> counts = Doubling.counts(state, evidence, plan);
        Question doubled = question.copy();
        doubled.revise((level, data) -> withLeast(
                data,
                Math.max(
                        data.least(),
                        counts.getOrDefault(level, 0L)
                                - evidence.levels.get(level).failed())));
        return doubled.ask(new Goal.Counts(), plan.finest());
    }

    /** The target cannot be met. If it is quick, first bring the sampling error below the bias that must stay. */
    private Course tooCoarse(double bias) {
        Outcome ending =
                Endings.tooCoarse(evidence, sureBias(evidence.runnable) >= 1 ? evidence.runnable : question.last());
        Plan plan = question.ask(new Goal.Tolerance(Math.hypot(bias, bias / 2)), question.last());
        boolean isQuick = question.last() == evidence.runnable
                && plan.wallSeconds() <= Math.max(PATIENT_SECONDS, PATIENT_FACTOR * state.seconds);
        return plan.meetsGoal() && (isQuick || state.spec.trustPriors())
                ? new Course(plan, ending, new Warning("FinestLevelTooCoarse", ending.message()))
                : giveUp(ending);
    }

    /** Ends after the pilot, which goes on growing for the first moments. */
    private Course giveUp(Outcome ending) {
        boolean isThin = state.seconds < SECONDS_TO_SETTLE && evidence.count(evidence.base) < SAMPLES_BEFORE_GIVING_UP;
        if ((state.seconds < SECONDS_BEFORE_GIVING_UP || isThin) && !state.spec.trustPriors()) {
            long growth = 2 * evidence.count(evidence.base) / evidence.pilot(evidence.base);
            question.revise((level, data) -> withLeast(data, Math.max(data.least(), growth * evidence.pilot(level))));
        }
        return new Course(question.ask(new Goal.Counts(), evidence.required()), ending, null);
    }

    private Plan leastError() {
        Plan plan = preferringSampledLevels(question.within(), evidence.base, Plan::rmse);
        return isSpent() && evidence.isPiloted(Math.min(plan.finest(), evidence.sampled)) ? nothing(plan) : plan;
    }

    /** The planner's choice of finest level, unless it gives up a sampled or required one for little gain. */
    private Plan preferringSampledLevels(Goal goal, int finest, ToDoubleFunction<Plan> score) {
        Plan free = question.ask(goal, finest);
        int preferred = Math.min(question.last(), Math.max(evidence.sampled, evidence.required()));
        if (free.finest() >= preferred) {
            return free;
        }
        Plan keeping = question.ask(goal, preferred);
        boolean isClose = score.applyAsDouble(keeping) <= WORTH_GIVING_UP * score.applyAsDouble(free);
        return keeping.meetsGoal() && isClose ? keeping : free;
    }

    private boolean isSpent() {
        Goal.Within left = question.within();
        return left.seconds() < BUDGET_DREGS * budget.seconds()
                || left.slotSeconds() < BUDGET_DREGS * budget.slotSeconds();
    }

    private boolean fits(Plan plan) {
        return !budget.isLimited() || (plan.meetsGoal() && (plan.shares().isEmpty() || shareThatFits(plan) >= 1));
    }

    private double shareThatFits(Plan plan) {
        Goal.Within left = question.within();
        double newSlotSeconds = Math.max(Double.MIN_NORMAL, plan.slotSeconds() - question.busySlotSeconds());
        return Math.min(
                left.seconds() / Math.max(Double.MIN_NORMAL, plan.wallSeconds()), left.slotSeconds() / newSlotSeconds);
    }

    private static Plan nothing(Plan plan) {
        return new Plan(plan.base(), plan.finest(), List.of(), 0, 0, plan.rmse(), plan.meetsGoal(), plan.gap());
    }

    private static Problem.Level withLeast(Problem.Level level, long least) {
        return new Problem.Level(
                level.variance(), level.outputVariance(), level.bias(), level.done(), least, level.costs());
    }

    private static Problem.Level withBias(Problem.Level level, double bias) {
        return new Problem.Level(
                level.variance(), level.outputVariance(), bias, level.done(), level.least(), level.costs());
    }
}

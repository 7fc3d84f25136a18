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
    /** Messages and starts take a little of the time that the plan counts on. */
    private static final double USABLE_BUDGET = 0.97;
    /** With less than this share of the budget left, no new round starts. */
    private static final double BUDGET_DREGS = 0.02;

    private static final double CENTURY = 100 * 365.25 * 86_400;
    /** Rates and costs from a shorter run are too rough to give up on. */
    private static final double SECONDS_BEFORE_GIVING_UP = 1;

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
            return new Course(question.ask(left(), evidence.base), Endings.budgetSpent(evidence), null);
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
        double bias = evidence.worst(output -> evidence.bias(output, last));
        double sure = state.spec.target() instanceof Target.StandardError
                ? 0
                : evidence.worst(output -> output.biasLowerBound(last));
        double aim = state.spec.trustPriors() ? 1 : AIM;
        if (sure >= 1 || (bias > aim * Math.sqrt(1 - LEAST_VARIANCE_SHARE) && isSampledOut(last))) {
            return tooCoarse(bias);
        }
        capFinestBias(sure);
        Goal goal = new Goal.Tolerance(aim);
        Plan plan = preferringSampledLevels(
                goal, evidence.required(), candidate -> state.seconds + candidate.wallSeconds());
        if (state.spec.outputs().quasiRandom() && !state.spec.trustPriors() && plan.meetsGoal()) {
            Map<Integer, Long> counts = Doubling.counts(state, evidence, plan);
            Question doubled = question.copy();
            doubled.revise((level, data) -> withLeast(
                    data,
                    Math.max(
                            data.least(),
                            counts.getOrDefault(level, 0L)
                                    - evidence.levels.get(level).failed())));
            return Course.towardsTarget(doubled.ask(new Goal.Counts(), plan.finest()));
        }
        if (plan.meetsGoal() && (plan.wallSeconds() < CENTURY || budget.isLimited())) {
            return Course.towardsTarget(plan);
        }
        return budget.isLimited() ? new Course(plan, Endings.outOfReach(plan), null) : giveUp(Endings.outOfReach(plan));
    }

    /** Whether the sampling error on all the levels is as small as it is ever asked to be. */
    private boolean isSampledOut(int last) {
        LevelRange range = evidence.range();
        return range != null
                && !state.spec.trustPriors()
                && range.finest() == last
                && evidence.isPiloted(last)
                && evidence.worst(output -> output.standardError(range)) <= Math.sqrt(LEAST_VARIANCE_SHARE);
    }

    /**
     * Much of a large bias on the finest level may be noise that more samples remove. So plan for no more of it than is
     * sure, or than leaves two thirds of the present variance.
     */
    private void capFinestBias(double sure) {
        LevelRange range = evidence.range();
        if (range == null || state.spec.trustPriors()) {
            return;
        }
        double error = range.finest() < question.last() ? 1 : evidence.worst(output -> output.standardError(range));
        double share = Math.min(Math.min(0.5, error * error / 1.5), AIM * AIM - sure * sure);
        double cap = Math.sqrt(AIM * AIM - Math.max(0.98 * LEAST_VARIANCE_SHARE, share));
        question.revise((level, data) -> level < question.last() || data.bias() <= cap
                ? data
                : new Problem.Level(
                        data.variance(), data.outputVariance(), cap, data.done(), data.least(), data.costs()));
    }

    /** The target cannot be met. If it is quick, first bring the sampling error below the bias that must stay. */
    private Course tooCoarse(double bias) {
        Outcome ending = Endings.tooCoarse(evidence, question.last());
        Plan plan = question.ask(new Goal.Tolerance(Math.hypot(bias, bias / 2)), question.last());
        boolean isQuick = plan.wallSeconds() <= Math.max(PATIENT_SECONDS, PATIENT_FACTOR * state.seconds);
        return plan.meetsGoal() && (isQuick || state.spec.trustPriors())
                ? new Course(plan, ending, new Warning("FinestLevelTooCoarse", ending.message()))
                : giveUp(ending);
    }

    /** Ends after the pilot, which goes on growing for the first moments. */
    private Course giveUp(Outcome ending) {
        if (state.seconds < SECONDS_BEFORE_GIVING_UP && !state.spec.trustPriors()) {
            question.revise((level, data) -> withLeast(data, Math.max(data.least(), 2 * evidence.count(level))));
        }
        return new Course(question.ask(new Goal.Counts(), evidence.required()), ending, null);
    }

    private Plan leastError() {
        Plan plan = preferringSampledLevels(left(), evidence.base, Plan::rmse);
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

    private Goal.Within left() {
        double usable = state.spec.trustPriors() ? 1 : USABLE_BUDGET;
        return new Goal.Within(
                Math.max(0, usable * (budget.seconds() - state.seconds)),
                Math.max(
                        0, usable * (budget.slotSeconds() - state.tallies.slotSeconds() - question.owedSlotSeconds())));
    }

    private boolean isSpent() {
        Goal.Within left = left();
        return left.seconds() < BUDGET_DREGS * budget.seconds()
                || left.slotSeconds() < BUDGET_DREGS * budget.slotSeconds();
    }

    private boolean fits(Plan plan) {
        return !budget.isLimited() || (plan.meetsGoal() && (plan.shares().isEmpty() || shareThatFits(plan) >= 1));
    }

    private double shareThatFits(Plan plan) {
        Goal.Within left = left();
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
}

package dev.mlmc.cli.planning;

import dev.mlmc.core.allocation.Cost;
import dev.mlmc.core.allocation.Goal;
import dev.mlmc.core.allocation.GroupPlanner;
import dev.mlmc.core.allocation.GroupProblem;
import dev.mlmc.core.allocation.Optimum;
import dev.mlmc.core.allocation.Plan;
import dev.mlmc.core.allocation.Planner;
import dev.mlmc.core.priors.GroupPriors;
import dev.mlmc.core.priors.Priors;
import dev.mlmc.core.priors.Skipping;
import dev.mlmc.core.spec.Groups;
import dev.mlmc.core.spec.StudySpec;
import dev.mlmc.results.text.Figures;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Plans a run of the best linear estimator, its pilot included, beside the telescoping sum on the same levels. */
final class GroupPlanning {
    static final String IS_BETTER = ", and is the better choice.";

    /** A change is advised only below this share of the time or error, since a pilot's figures are rough. */
    static final double WORTH = 0.9;

    private final String name;
    private final Priors priors;
    private final StudySpec spec;

    GroupPlanning(String name, Priors priors) {
        this.name = name;
        this.priors = priors;
        this.spec = priors.spec();
    }

    PlanReport report() {
        // Whatever bars the telescoping sum bars this too, and is named there.
        PlanReport telescoping = new Planning(name, GroupPriors.telescoping(priors)).report();
        GroupProblem problem = GroupPriors.problem(priors);
        Plan plan = GroupPlanner.quick(problem);
        List<String> notes = new ArrayList<>();
        Boolean meetsTarget = problem.goal() instanceof Goal.Within ? null : true;
        Goal.Within left = priors.budgetLeft();
        if (meetsTarget != null && (plan.wallSeconds() > left.seconds() || plan.slotSeconds() > left.slotSeconds())) {
            notes.add("The target takes " + Figures.time(plan.wallSeconds()) + " and "
                    + Figures.number(plan.slotSeconds() / 3600, 3)
                    + " slot hours. This plan is the least error that the budget buys.");
            meetsTarget = false;
            problem = problem.with(left);
            plan = GroupPlanner.quick(problem);
        }
        Optimum relaxed = GroupPlanner.relaxed(problem).orElse(null);
        if (!plan.meetsGoal() || relaxed == null) {
            throw new NoAnswer(name + ": estimator: bestLinear starts with a pilot on all levels together, for which "
                    + (problem.goal() instanceof Goal.Within ? "spec.budget is too small" : "no pool is fit"));
        }
        notes.add(0, saving(plan, telescoping.plan(), problem.goal() instanceof Goal.Within));
        List<PlanReport.Alternative> alternatives = new ArrayList<>();
        PlanReport.Allocation sum = telescoping.plan();
        alternatives.add(
                new PlanReport.Alternative("estimator: multilevel", sum.wallSeconds(), sum.slotSeconds(), sum.rmse()));
        if (!Boolean.FALSE.equals(meetsTarget)) {
            Skipping.best(priors).map(GroupPlanning::alternative).ifPresent(alternatives::add);
        }
        alternatives.add(
                telescoping.alternatives().get(telescoping.alternatives().size() - 1));
        return new PlanReport(
                name,
                allocation(problem, relaxed),
                allocation(problem, plan),
                spec.pools().get(0).price() == null ? null : Double.valueOf(price(problem, plan)),
                meetsTarget,
                alternatives,
                notes);
    }

    /** The same comparison for a run that has the telescoping sum: one remark, and another if it should skip levels. */
    List<String> advice() {
        PlanReport report = report();
        boolean isBudgeted = !Boolean.TRUE.equals(report.meetsTarget());
        PlanReport.Alternative sum = report.alternatives().get(0);
        ToDoubleFunction<PlanReport.Alternative> share =
                other -> isBudgeted ? ratio(other.rmse(), sum.rmse()) : ratio(other.wallSeconds(), sum.wallSeconds());
        double best = share.applyAsDouble(new PlanReport.Alternative(
                name, report.plan().wallSeconds(), null, report.plan().rmse()));
        if (!Double.isFinite(best)) {
            return List.of();
        }
        List<String> advice = new ArrayList<>();
        advice.add("estimator: bestLinear would " + times(best, isBudgeted) + (best < WORTH ? IS_BETTER : "."));
        Skipping skipping = Boolean.FALSE.equals(report.meetsTarget())
                ? null
                : Skipping.best(priors).orElse(null);
        double without = skipping == null ? 1 : share.applyAsDouble(alternative(skipping));
        if (skipping != null && without < WORTH) {
            advice.add(
                    "Without " + levels(skipping) + ", this estimator would " + times(without, isBudgeted)
                            + ". Remove " + (skipping.leftOut().size() > 1 ? "them" : "it")
                            + " from spec.levels, and give the others their resolution in parameters, since their numbers change.");
        }
        return advice;
    }

    private static double ratio(@Nullable Double figure, @Nullable Double other) {
        return figure == null || other == null ? Double.NaN : figure / other;
    }

    private static String times(double factor, boolean isBudgeted) {
        return (isBudgeted ? "leave " : "take ") + Figures.number(factor, 2) + " times "
                + (isBudgeted ? "this error" : "as long");
    }

    private static String levels(Skipping skipping) {
        return (skipping.leftOut().size() > 1 ? "levels " : "level ")
                + skipping.leftOut().stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    private static PlanReport.Alternative alternative(Skipping skipping) {
        Plan plan = Planner.quick(skipping.priors().problem());
        return new PlanReport.Alternative(
                "multilevel without " + levels(skipping), plan.wallSeconds(), plan.slotSeconds(), plan.rmse());
    }

    private static String saving(Plan plan, PlanReport.Allocation telescoping, boolean isBudgeted) {
        double factor = isBudgeted
                ? Objects.requireNonNullElse(telescoping.rmse(), Double.NaN) / plan.rmse()
                : telescoping.wallSeconds() / plan.wallSeconds();
        if (!Double.isFinite(factor)) {
            return "The samples that are done suffice.";
        }
        return "estimator: multilevel would " + times(factor, isBudgeted) + (factor < 1 ? IS_BETTER : ".");
    }

    private double price(GroupProblem problem, Plan plan) {
        double price = 0;
        for (Plan.Share share : plan.shares()) {
            Cost each = Objects.requireNonNull(
                    problem.groups().get(share.level()).costs().get(share.pool()));
            price += (double) share.samples()
                    * each.expectedSlotSeconds(share.width())
                    * spec.pools().get(spec.poolIndex(share.pool())).slotSecondPrice();
        }
        return price;
    }

    private static PlanReport.Allocation allocation(GroupProblem problem, Optimum best) {
        List<PlanReport.Level> groups =
                groups(problem, group -> new LinkedHashMap<>(best.samples().get(group)), null);
        return new PlanReport.Allocation(
                best.wallSeconds(), best.slotSeconds(), best.rmse(), null, best.weights(), groups);
    }

    private static PlanReport.Allocation allocation(GroupProblem problem, Plan plan) {
        List<PlanReport.Level> groups = groups(
                problem,
                group -> {
                    Map<String, Number> fresh = new LinkedHashMap<>();
                    problem.pools().forEach(pool -> fresh.put(pool.name(), 0L));
                    plan.shares().stream()
                            .filter(share -> share.level() == group)
                            .forEach(share -> fresh.put(share.pool(), share.samples()));
                    return fresh;
                },
                plan);
        return new PlanReport.Allocation(plan.wallSeconds(), plan.slotSeconds(), plan.rmse(), plan.gap(), null, groups);
    }

    /** Those in use. Samples that are done count under the first pool. */
    private static List<PlanReport.Level> groups(
            GroupProblem problem, IntFunction<Map<String, Number>> fresh, @Nullable Plan plan) {
        List<PlanReport.Level> groups = new ArrayList<>();
        for (int group = 0; group < problem.groups().size(); group++) {
            Map<String, Number> samples = fresh.apply(group);
            long done = problem.groups().get(group).done();
            samples.merge(
                    problem.pools().get(0).name(),
                    done,
                    (count, more) ->
                            plan == null ? (Number) (count.doubleValue() + done) : (Number) (count.longValue() + done));
            Map<String, Integer> widths = new LinkedHashMap<>();
            for (Plan.Share share : plan == null ? List.<Plan.Share>of() : plan.shares()) {
                if (share.level() == group) {
                    widths.put(share.pool(), share.width());
                }
            }
            if (samples.values().stream().mapToDouble(Number::doubleValue).sum() >= 0.01) {
                groups.add(
                        new PlanReport.Level(group, samples, done, plan == null ? null : widths, Groups.levels(group)));
            }
        }
        return groups;
    }
}

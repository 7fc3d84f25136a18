package dev.mlmc.cli.planning;

import dev.mlmc.api.validation.BadInputException;
import dev.mlmc.core.allocation.Alternatives;
import dev.mlmc.core.allocation.Cost;
import dev.mlmc.core.allocation.Goal;
import dev.mlmc.core.allocation.Optimum;
import dev.mlmc.core.allocation.Plan;
import dev.mlmc.core.allocation.Planner;
import dev.mlmc.core.allocation.Problem;
import dev.mlmc.core.cost.CostModel;
import dev.mlmc.core.priors.Priors;
import dev.mlmc.core.spec.Pool;
import dev.mlmc.core.spec.Scheduling;
import dev.mlmc.core.spec.StudySpec;
import dev.mlmc.core.spec.Target;
import dev.mlmc.results.text.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Plans one run, and says in plain words what stands in the way. */
public final class Planning {
    private final String name;
    private final Priors priors;
    private final StudySpec spec;
    private final List<String> notes = new ArrayList<>();

    public Planning(String name, Priors priors) {
        this.name = name;
        this.priors = priors;
        this.spec = priors.spec();
    }

    /** The plan for the target or, if the budget does not allow that, for the budget. */
    public PlanReport report() {
        if (spec.grouped()) {
            return new GroupPlanning(name, priors).report();
        }
        Problem problem = priors.problem();
        checkPools(problem);
        Plan plan = Planner.best(problem);
        Boolean meetsTarget = spec.target().equals(Target.none()) ? null : true;
        if (meetsTarget != null && spec.budget().isLimited() && !(plan.meetsGoal() && fits(plan))) {
            String need = plan.meetsGoal()
                    ? "The target takes " + effort(plan)
                    : "The target cannot be met: " + obstacle(problem);
            if (!(problem.goal() instanceof Goal.Tolerance goal)) {
                throw new NoAnswer(name + ": spec.budget: is too small; the samples take " + effort(plan));
            }
            problem = problem.with(priors.budgetLeft());
            plan = Planner.best(problem);
            meetsTarget = plan.rmse() <= goal.rmse();
            if (!meetsTarget) {
                notes.add(need + ". This plan is the least error that the budget buys.");
            }
        }
        Optional<Optimum> relaxed = Planner.relaxed(problem);
        if (!plan.meetsGoal() || relaxed.isEmpty()) {
            throw new NoAnswer(name + ": " + obstacle(problem));
        }
        remark(plan);
        List<PlanReport.Alternative> alternatives = alternatives(problem);
        remarkOnStatistics(problem, plan, alternatives.get(alternatives.size() - 1));
        Double cost = spec.pools().get(0).price() == null ? null : Double.valueOf(price(problem, plan));
        return new PlanReport(
                name,
                PlanReport.Allocation.of(problem, relaxed.get()),
                PlanReport.Allocation.of(problem, plan),
                cost,
                meetsTarget,
                alternatives,
                notes);
    }

    /** Returns the plan's cost, and notes it beside that of the other objective. */
    private double price(Problem problem, Plan plan) {
        String note = "At the pools' prices this plan costs " + Figures.number(cost(problem, plan), 3) + ".";
        if (!(problem.goal() instanceof Goal.Within)) {
            boolean isCheapest = spec.scheduling().objective() == Scheduling.Objective.COST;
            List<Problem.Capacity> pools = problem.pools().stream()
                    .map(pool -> pool.at(isCheapest ? null : slotSecondPrice(pool.name())))
                    .toList();
            Plan other = Planner.best(new Problem(
                    problem.levels(), pools, problem.goal(), problem.latestBase(), problem.earliestFinest()));
            note += " With scheduling.objective: " + (isCheapest ? "wallTime" : "cost") + " it would take "
                    + Figures.time(other.wallSeconds()) + " and cost " + Figures.number(cost(problem, other), 3) + ".";
        }
        notes.add(note);
        return cost(problem, plan);
    }

    private double cost(Problem problem, Plan plan) {
        double cost = 0;
        for (Plan.Share share : plan.shares()) {
            Cost each = Objects.requireNonNull(
                    problem.levels().get(share.level()).costs().get(share.pool()));
            cost += (double) share.samples() * each.expectedSlotSeconds(share.width()) * slotSecondPrice(share.pool());
        }
        return cost;
    }

    private Double slotSecondPrice(String pool) {
        return spec.pools().get(spec.poolIndex(pool)).slotSecondPrice();
    }

    private boolean fits(Plan plan) {
        Goal.Within left = priors.budgetLeft();
        return plan.wallSeconds() <= left.seconds() && plan.slotSeconds() <= left.slotSeconds();
    }

    private static String effort(Plan plan) {
        return Figures.time(plan.wallSeconds()) + " and " + Figures.number(plan.slotSeconds() / 3600, 3)
                + " slot hours";
    }

    /** The first level that no pool can run and that lacks samples, or the number of levels. */
    private static int unreachable(Problem problem) {
        int level = 0;
        for (Problem.Level known : problem.levels()) {
            if (known.costs().isEmpty() && known.done() < Math.max(1, known.least())) {
                break;
            }
            level++;
        }
        return level;
    }

    private void checkPools(Problem problem) {
        if (unreachable(problem) <= problem.earliestFinest()) {
            throw new BadInputException("spec.pools: " + tooSmall(unreachable(problem)));
        }
    }

    private String tooSmall(int level) {
        List<String> reasons = new ArrayList<>();
        for (Pool pool : spec.pools()) {
            reasons.add(
                    CostModel.canRun(spec, level, pool)
                            ? CostModel.tooLong(pool)
                            : spec.levels().get(level).allows(pool.name())
                                    ? "pool " + pool.name() + " is too small, with " + pool.slots()
                                            + " slots where a sample takes " + pool.width(level)
                                    : "its prior gives no cost on pool " + pool.name());
        }
        return "no pool can run level " + level + ": " + String.join("; ", reasons);
    }

    private String obstacle(Problem problem) {
        if (!(problem.goal() instanceof Goal.Tolerance goal)) {
            return "spec.budget: is too small for one sample on each level that an estimate needs";
        }
        int reach = unreachable(problem);
        double bias = problem.levels().subList(0, reach).stream()
                .mapToDouble(Problem.Level::bias)
                .min()
                .orElseThrow();
        if (bias < goal.rmse()) {
            return "spec.target: an error of " + Figures.number(goal.rmse(), 3)
                    + " takes more than 1e17 samples of a level; loosen it";
        }
        return reach < problem.levels().size()
                ? "spec.pools: the target needs a finer level, but " + tooSmall(reach)
                : "spec.target: the finest level leaves a bias of " + Figures.number(bias, 3)
                        + ", too much for an error of " + Figures.number(goal.rmse(), 3)
                        + "; add finer levels or loosen the target";
    }

    private void remark(Plan plan) {
        if (plan.base() > 0) {
            notes.add("The levels below " + plan.base() + " cost more than they save, and are left out.");
        }
        if (spec.scheduling().dispatch() != Scheduling.Dispatch.GREEDY) {
            notes.add("The wall time is that of greedy dispatch. mlmc simulate gives it for spec.scheduling.");
        }
        if (spec.outputs().quasiRandom()) {
            notes.add("The counts are those for independent samples. Sobol points usually need far fewer.");
        }
        boolean wantsBias = spec.target().counts().isEmpty() && !spec.finestIsTruth();
        if (wantsBias && spec.levels().get(plan.finest()).bias() == null) {
            notes.add("Level " + plan.finest() + " has no prior bias, so the error leaves bias out.");
        }
    }

    private void remarkOnStatistics(Problem problem, Plan plan, PlanReport.Alternative plain) {
        boolean isBudgeted = problem.goal() instanceof Goal.Within;
        Double other = isBudgeted ? plain.rmse() : plain.wallSeconds();
        if (!spec.outputs().arePlain()
                && other != null
                && other < GroupPlanning.WORTH * (isBudgeted ? plan.rmse() : plan.wallSeconds())) {
            notes.add(
                    "Plain Monte Carlo would do better, and this run cannot drop coarse levels by itself. Remove them from spec.levels.");
        }
    }

    private static List<PlanReport.Alternative> alternatives(Problem problem) {
        List<PlanReport.Alternative> alternatives = new ArrayList<>();
        for (int p = 0; problem.pools().size() > 1 && p < problem.pools().size(); p++) {
            Problem.Capacity pool = problem.pools().get(p);
            alternatives.add(PlanReport.Alternative.of(pool.name() + " alone", Alternatives.alone(problem, pool)));
        }
        alternatives.add(PlanReport.Alternative.of("plain Monte Carlo", Alternatives.plainMonteCarlo(problem)));
        return alternatives;
    }
}

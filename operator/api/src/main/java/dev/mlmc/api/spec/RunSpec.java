package dev.mlmc.api.spec;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.spec.airflow.Airflow;
import dev.mlmc.api.spec.input.Correlation;
import dev.mlmc.api.spec.input.InputSpec;
import dev.mlmc.api.spec.model.ModelSpec;
import dev.mlmc.api.spec.slurm.SlurmServer;
import dev.mlmc.api.validation.BadInputException;
import dev.mlmc.api.validation.Checked;
import dev.mlmc.api.validation.Violations;
import dev.mlmc.api.value.Defaults;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A study: what to estimate, how well, and on which machines. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
@ValidationRule(
        value =
                "has(self.model) || (has(self.levels) && size(self.levels) > 0 && (self.levels.all(level, has(level.prior)) || self.levels.all(level, has(level.model))))",
        message = "is required",
        fieldPath = ".model")
@ValidationRule(
        value = "has(self.target) || has(self.budget) || has(self.targets) && size(self.targets) > 0",
        message = "a run needs a target, a budget or both",
        fieldPath = ".target")
@ValidationRule(
        value = "!has(self.inputs) || self.inputs.all(a, self.inputs.exists_one(b, a.name == b.name))",
        message = "a name is used twice",
        fieldPath = ".inputs")
@ValidationRule(
        value = "!has(self.outputs) || self.outputs.all(a, self.outputs.exists_one(b, a.name == b.name))",
        message = "a name is used twice",
        fieldPath = ".outputs")
@ValidationRule(
        value = "!has(self.pools) || self.pools.all(a, self.pools.exists_one(b, a.name == b.name))",
        message = "a name is used twice",
        fieldPath = ".pools")
@ValidationRule(
        value =
                "!has(self.target) || !has(self.target.output) || !has(self.outputs) || size(self.outputs) == 0 || self.outputs.exists(o, o.name == self.target.output)",
        message = "is not one of the outputs",
        fieldPath = ".target.output")
@ValidationRule(
        value =
                "!has(self.target) || !has(self.target.samples) || !has(self.levels) || size(self.levels) == 0 || size(self.target.samples) <= size(self.levels)",
        message = "has more entries than there are levels",
        fieldPath = ".target.samples")
@ValidationRule(
        value = "has(self.airflow) || !has(self.pools) || self.pools.all(pool, !has(pool.airflow))",
        message = "is required by an Airflow pool",
        fieldPath = ".airflow")
@ValidationRule(
        value =
                "!has(self.target) || !has(self.target.statistic) || has(self.outputs) && self.outputs.exists(o, (!has(self.target.output) || o.name == self.target.output) && has(o.statistics) && o.statistics.exists(s, s.name == self.target.statistic.name && (!has(s.at) || has(self.target.statistic.at) && s.at == self.target.statistic.at) && (has(s.tail) && s.tail == 'lower') == (has(self.target.statistic.tail) && self.target.statistic.tail == 'lower')))",
        message = "must also be listed in the output's statistics",
        fieldPath = ".target.statistic")
@ValidationRule(
        value = "!has(self.target) || !has(self.target.statistic) || self.target.statistic.name != 'distribution'",
        message = "must be one number; aim at a quantile or an exceedance",
        fieldPath = ".target.statistic")
@ValidationRule(
        value = "!has(self.pools) || self.pools.all(pool, has(pool.price)) || self.pools.all(pool, !has(pool.price))",
        message = "must all have a price if one has",
        fieldPath = ".pools")
@ValidationRule(
        value =
                "has(self.target) || has(self.targets) && size(self.targets) > 0 || !has(self.scheduling) || !has(self.scheduling.objective) || self.scheduling.objective != 'cost'",
        message = "cost needs a target; a budget alone is spent whole",
        fieldPath = ".scheduling.objective")
@ValidationRule(
        value =
                "!has(self.budget) || !has(self.budget.method) || self.budget.method != 'continuation' || !has(self.target) && (!has(self.targets) || size(self.targets) == 0)",
        message = "continuation is for a budget without a target",
        fieldPath = ".budget.method")
@ValidationRule(
        value = "!has(self.target) || !has(self.targets) || size(self.targets) == 0",
        message = "takes the place of target; give one of the two",
        fieldPath = ".targets")
public record RunSpec(
        @JsonPropertyDescription("Decides every random input. It cannot change once a sample has succeeded.")
        @Default("0")
        @Min(0)
        @Max(RunSpec.MAX_SEED)
        long seed,

        @JsonPropertyDescription(
                "random, or sobol for scrambled quasi-random points in the declared inputs and in gbm. It cannot change once a sample has succeeded.")
        @Default("random")
        Sampling sampling,

        @JsonPropertyDescription(
                "The simulator of each level that has no model of its own. Only `mlmc plan` and `mlmc simulate` work without one, from the levels' priors. It cannot change once a sample has succeeded.")
        @Nullable
        ModelSpec model,

        @JsonPropertyDescription(
                "A Git commit that worker pods check out, in place of the manifest's folder. Local runs use that folder itself.")
        @Nullable
        GitSpec git,

        @JsonPropertyDescription(
                "Random inputs that mlmc draws for the simulator. The fine and coarse halves of a sample share them.")
        @Size(max = 256)
        List<InputSpec> inputs,

        @JsonPropertyDescription(
                "Rank correlations between pairs of inputs, imposed by a Gaussian copula. Other pairs have none.")
        @Size(max = 1024)
        List<Correlation> correlations,

        @JsonPropertyDescription(
                "What the simulator returns, in order. By default one output named value, or a built-in model's own.")
        @Size(max = 64)
        List<OutputSpec> outputs,

        @JsonPropertyDescription(
                "The levels, coarsest first. A built-in model brings its own. Levels may be added at the end later.")
        @Size(max = RunSpec.MAX_LEVELS)
        List<Level> levels,

        @JsonPropertyDescription(
                "How the levels relate to each other, which the estimate of the bias rests on. By default they are ever finer approximations.")
        @Nullable
        HierarchySpec hierarchy,

        @JsonPropertyDescription(
                "multilevel, the default: the telescoping sum. bestLinear: the best weights on groups of levels, which pays when a mix of cheap levels predicts the finest well. It cannot change once a sample has succeeded.")
        @Nullable
        Estimator estimator,

        @JsonPropertyDescription("The kinds of machine to run on. By default, one pool named cpu.")
        @Size(max = RunSpec.MAX_POOLS)
        List<PoolSpec> pools,

        @JsonPropertyDescription("When the run is done. A run needs a target, a budget or both.") @Nullable
        TargetSpec target,

        @JsonPropertyDescription("Several targets in place of target. All must be met.") @Size(max = 16)
        List<TargetSpec> targets,

        @JsonPropertyDescription(
                "The most that the run may spend. Without a target, the run finds the least error that this buys.")
        @Nullable
        BudgetSpec budget,

        @JsonPropertyDescription("In which order samples run, and on how many slots each.") @Default("{}")
        SchedulingSpec scheduling,

        @JsonPropertyDescription("What the run does when samples fail, or its simulator changes.") @Default("{}")
        FailurePolicySpec failurePolicy,

        @JsonPropertyDescription("The pod that plans the run and keeps its state. Ignored by local runs.")
        CoordinatorSpec coordinator,

        @JsonPropertyDescription("Frees all pods and keeps every sample. Set it to false to go on.") @Default("false")
        boolean suspend,

        @JsonPropertyDescription(
                "Keeps every sample's outputs in the run's state, for `mlmc export --table samples`. Each value takes 8 bytes.")
        @Default("false")
        boolean keepSamples,

        @JsonPropertyDescription(
                "Deletes the run, with its results, this long after it ends. By default it is kept. Leave this out under Flux or Argo CD, which would create it anew and so run it again.")
        @Min(0)
        @Nullable
        Integer ttlSecondsAfterFinished,

        @JsonPropertyDescription(
                "The Airflow server that starts the workers of Airflow pools, or is told when the run ends.")
        @Nullable
        Airflow airflow,

        @JsonPropertyDescription(
                "The slurmrestd that takes the jobs of Slurm pools on a cluster. Ignored by local runs.")
        @Nullable
        SlurmServer slurm)
        implements Checked {
    public static final int MAX_LEVELS = 32;

    /** Each group of levels takes one of the random streams, of which there are as many as levels. */
    public static final int MAX_BEST_LINEAR_LEVELS = 7;

    public static final int MAX_POOLS = 16;
    public static final int MAX_STATISTICS = 64;
    public static final int MAX_VALUES = 1 << 17;

    /** How the levels' samples make one estimate. */
    public enum Estimator {
        @JsonProperty("multilevel")
        MULTILEVEL,
        @JsonProperty("bestLinear")
        BEST_LINEAR
    }

    /** Where the random inputs come from. */
    public enum Sampling {
        @JsonProperty("random")
        RANDOM,
        @JsonProperty("sobol")
        SOBOL
    }

    /** Beyond it, tools that hold numbers as doubles go wrong: {@code kubectl apply} drops an edit of the last digits. */
    static final long MAX_SEED = (1L << 53) - 1;

    public RunSpec {
        sampling = Defaults.or(sampling, Sampling.RANDOM);
        inputs = Defaults.list(inputs);
        correlations = Defaults.list(correlations);
        outputs = Defaults.list(outputs);
        levels = Defaults.list(levels);
        targets = Defaults.list(targets);
        pools = pools == null || pools.isEmpty() ? List.of(PoolSpec.named("cpu")) : List.copyOf(pools);
        scheduling = Defaults.or(scheduling, SchedulingSpec.DEFAULT);
        failurePolicy = Defaults.or(failurePolicy, FailurePolicySpec.DEFAULT);
        coordinator = Defaults.or(coordinator, CoordinatorSpec.DEFAULT);
    }

    /** The same study with another end. */
    public RunSpec withGoal(@Nullable TargetSpec target, @Nullable BudgetSpec budget) {
        return with(estimator, pools, target, List.of(), budget);
    }

    /** The same study on other machines. */
    public RunSpec withPools(List<PoolSpec> pools) {
        return with(estimator, pools, target, targets, budget);
    }

    /** The same study under another estimator, which may not support it. */
    public RunSpec withEstimator(Estimator estimator) {
        return with(estimator, pools, target, targets, budget);
    }

    private RunSpec with(
            @Nullable Estimator estimator,
            List<PoolSpec> pools,
            @Nullable TargetSpec target,
            List<TargetSpec> targets,
            @Nullable BudgetSpec budget) {
        return new RunSpec(
                seed,
                sampling,
                model,
                git,
                inputs,
                correlations,
                outputs,
                levels,
                hierarchy,
                estimator,
                pools,
                target,
                targets,
                budget,
                scheduling,
                failurePolicy,
                coordinator,
                suspend,
                keepSamples,
                ttlSecondsAfterFinished,
                airflow,
                slurm);
    }

    public boolean usesBestLinear() {
        return estimator == Estimator.BEST_LINEAR;
    }

    /** The one target, the several, or none. */
    public List<TargetSpec> allTargets() {
        return target == null ? targets : List.of(target);
    }

    /** The declared outputs' names, or the one default name. A built-in or Java model may bring its own instead. */
    public List<String> outputNames() {
        return outputs.isEmpty()
                ? List.of("value")
                : outputs.stream().map(OutputSpec::name).toList();
    }

    /** Whether every level has a simulator. */
    public boolean hasModel() {
        return model != null || (!levels.isEmpty() && levels.stream().allMatch(level -> level.model() != null));
    }

    /** The model, for all that needs more than priors. If the levels alone have models, the finest stands for them. */
    public ModelSpec requireModel() {
        if (!hasModel()) {
            throw new BadInputException("spec.model: is required; priors alone serve only mlmc plan and mlmc simulate");
        }
        return model != null ? model : modelOf(levels.size() - 1);
    }

    /** The simulator of one level. */
    public ModelSpec modelOf(int level) {
        ModelSpec own = level < levels.size() ? levels.get(level).model() : null;
        return own != null ? own : requireModel();
    }

    /** The different simulators that the levels use, coarsest first; none if there are only priors. */
    public List<ModelSpec> models() {
        return hasModel()
                ? IntStream.range(0, Math.max(1, levels.size()))
                        .mapToObj(this::modelOf)
                        .distinct()
                        .toList()
                : List.of();
    }

    public List<PoolSpec> pools(PoolSpec.Kind kind) {
        return pools.stream().filter(pool -> pool.kind() == kind).toList();
    }

    public boolean usesAirflowPools() {
        return pools.stream().anyMatch(pool -> pool.airflow() != null);
    }

    /** Relays merge samples and dispatch greedily, so a run that keeps its samples or dispatches otherwise has none. */
    public boolean allowsRelays() {
        return !keepSamples && scheduling.dispatch() == SchedulingSpec.Dispatch.GREEDY;
    }

    /** The most workers that report to the coordinator, or to one relay. */
    public int fanOut() {
        return allowsRelays()
                ? Objects.requireNonNullElse(coordinator.fanOut(), CoordinatorSpec.DEFAULT_FAN_OUT)
                : Integer.MAX_VALUE;
    }

    public Optional<PoolSpec> pool(String name) {
        return pools.stream().filter(pool -> pool.name().equals(name)).findFirst();
    }

    @Override
    public void check(Violations violations) {
        boolean priors = !levels.isEmpty();
        List<String> poolNames = pools.stream().map(PoolSpec::name).toList();
        for (int i = 0; i < levels.size(); i++) {
            PriorSpec prior = levels.get(i).prior();
            priors &= prior != null;
            if (prior != null) {
                prior.checkPools("levels[" + i + "].prior.", poolNames, violations);
            }
        }
        violations.require(hasModel() || priors, "model", "is required, unless every level has a prior to plan with");

        violations.require(airflow != null || !usesAirflowPools(), "airflow", "is required by an Airflow pool");
        violations.distinctNames("inputs", inputs.stream().map(InputSpec::name).toList());
        violations.distinctNames(
                "outputs", outputs.stream().map(OutputSpec::name).toList());
        violations.distinctNames("pools", poolNames);
        violations.require(
                pools.stream().map(pool -> pool.price() == null).distinct().count() == 1,
                "pools",
                "must all have a price if one has");
        violations.require(
                !allTargets().isEmpty() || scheduling.objective() != SchedulingSpec.Objective.COST,
                "scheduling.objective",
                "cost needs a target; a budget alone is spent whole");
        checkOutputs(violations);
        ModelRules.check(this, violations);
        Correlation.check(correlations, inputs, violations);
        Factors.check(this, violations);
        TargetRules.check(this, violations);
        EstimatorRules.check(this, violations);
    }

    private void checkOutputs(Violations violations) {
        int statistics = 0;
        long values = 0;

        for (OutputSpec output : outputs) {
            statistics += output.statistics().size();
            values += output.size();
        }
        violations.require(
                statistics <= MAX_STATISTICS,
                "outputs",
                "ask for " + statistics + " statistics in all; the limit is " + MAX_STATISTICS);
        violations.require(
                values <= MAX_VALUES, "outputs", "have " + values + " values in all; the limit is " + MAX_VALUES);
    }
}

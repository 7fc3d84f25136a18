package dev.mlmc.api.spec;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.spec.input.Input;
import dev.mlmc.api.spec.model.ModelSpec;
import dev.mlmc.api.validation.BadInputException;
import dev.mlmc.api.value.Defaults;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Size;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A study: what to estimate, how well, and on which machines. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record RunSpec(
        @JsonPropertyDescription("Decides every random input. It cannot change once the run exists.")
        @Default("0")
        @Min(0)
        long seed,

        @JsonPropertyDescription(
                "The simulator. Only `mlmc plan` and `mlmc simulate` work without one, from the levels' priors. It cannot change once the run exists.")
        @Nullable
        ModelSpec model,

        @JsonPropertyDescription(
                "Random inputs that mlmc draws for the simulator. The fine and coarse halves of a sample share them.")
        @Size(max = 256)
        List<Input> inputs,

        @JsonPropertyDescription(
                "What the simulator returns, in order. By default one output named value, or a built-in model's own.")
        @Size(max = 64)
        List<Output> outputs,

        @JsonPropertyDescription(
                "The levels, coarsest first. A built-in model brings its own. Levels may be added at the end later.")
        @Size(max = RunSpec.MAX_LEVELS)
        List<Level> levels,

        @JsonPropertyDescription("The kinds of machine to run on. By default, one pool named cpu.")
        @Size(max = RunSpec.MAX_POOLS)
        List<Pool> pools,

        @JsonPropertyDescription("When the run is done. A run needs a target, a budget or both.") @Nullable
        Target target,

        @JsonPropertyDescription(
                "The most that the run may spend. Without a target, the run finds the least error that this buys.")
        @Nullable
        Budget budget,

        @JsonPropertyDescription("How samples are laid out on slots.")
        Scheduling scheduling,

        @JsonPropertyDescription("How many failures the run bears.")
        FailurePolicy failurePolicy,

        @JsonPropertyDescription("The pod that plans the run and keeps its state. Ignored by local runs.")
        Coordinator coordinator,

        @JsonPropertyDescription("Frees all pods and keeps every sample. Set it to false to go on.") @Default("false")
        boolean suspend) {
    public static final int MAX_LEVELS = 40;
    public static final int MAX_POOLS = 16;

    public RunSpec {
        inputs = Defaults.list(inputs);
        outputs = Defaults.list(outputs);
        levels = Defaults.list(levels);
        pools = pools == null || pools.isEmpty() ? List.of(Pool.named("cpu")) : List.copyOf(pools);
        scheduling = Defaults.or(scheduling, Scheduling.DEFAULT);
        failurePolicy = Defaults.or(failurePolicy, FailurePolicy.DEFAULT);
        coordinator = Defaults.or(coordinator, Coordinator.DEFAULT);
    }

    /** The declared outputs' names, or the one default name. A built-in or Java model may bring its own instead. */
    public List<String> outputNames() {
        return outputs.isEmpty()
                ? List.of("value")
                : outputs.stream().map(Output::name).toList();
    }

    /** The model, for all that needs more than priors. */
    public ModelSpec requireModel() {
        if (model == null) {
            throw new BadInputException("spec.model: is required; priors alone serve only mlmc plan and mlmc simulate");
        }
        return model;
    }

    public Optional<Pool> pool(String name) {
        return pools.stream().filter(pool -> pool.name().equals(name)).findFirst();
    }
}

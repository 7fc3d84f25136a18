package dev.mlmc.api.spec;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.value.Defaults;
import io.fabric8.generator.annotation.Default;
import org.jspecify.annotations.Nullable;

/** Two independent choices that together name a scheduling strategy, and what it should keep small. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record SchedulingSpec(
        @JsonPropertyDescription("Which sample starts next.") @Default("greedy")
        Dispatch dispatch,

        @JsonPropertyDescription("How many slots a sample gets, between slotsPerSample and maxSlotsPerSample.")
        @Default("auto")
        Width width,

        @JsonPropertyDescription(
                "What to minimise while meeting the target: wallTime (the default), or cost at the pools' prices.")
        @Nullable
        Objective objective) {
    public static final SchedulingSpec DEFAULT = new SchedulingSpec(Dispatch.GREEDY, Width.AUTO, null);

    public SchedulingSpec {
        dispatch = Defaults.or(dispatch, Dispatch.GREEDY);
        width = Defaults.or(width, Width.AUTO);
    }

    /** What a plan for a target keeps least. */
    public enum Objective {
        @JsonProperty("wallTime")
        WALL_TIME,
        @JsonProperty("cost")
        COST
    }

    /** Which sample starts next. */
    public enum Dispatch {
        @JsonProperty("greedy")
        GREEDY,
        @JsonProperty("sampleSynchronous")
        SAMPLE_SYNCHRONOUS,
        @JsonProperty("levelSynchronous")
        LEVEL_SYNCHRONOUS,
        @JsonProperty("levelDynamic")
        LEVEL_DYNAMIC,
        @JsonProperty("heterogeneous")
        HETEROGENEOUS
    }

    /** How many slots a sample gets. */
    public enum Width {
        @JsonProperty("auto")
        AUTO,
        @JsonProperty("fixed")
        FIXED,
        @JsonProperty("leastTime")
        LEAST_TIME,
        @JsonProperty("robust")
        ROBUST,
        @JsonProperty("annealed")
        ANNEALED,
        @JsonProperty("multiSample")
        MULTI_SAMPLE
    }
}

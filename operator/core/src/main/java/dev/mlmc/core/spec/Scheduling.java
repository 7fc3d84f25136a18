package dev.mlmc.core.spec;

/** A scheduling strategy, as two independent choices. */
public record Scheduling(Dispatch dispatch, Width width, boolean vectorised) {
    public static final Scheduling DEFAULT = new Scheduling(Dispatch.GREEDY, Width.AUTO);

    /** For a model whose batches have no fixed cost, unlike a vectorised one. */
    public Scheduling(Dispatch dispatch, Width width) {
        this(dispatch, width, false);
    }

    /** Which level a free slot serves. */
    public enum Dispatch {
        GREEDY,
        SAMPLE_SYNCHRONOUS,
        LEVEL_SYNCHRONOUS,
        LEVEL_DYNAMIC,
        HETEROGENEOUS
    }

    /** How many slots a sample gets, between its pool's least and most. */
    public enum Width {
        AUTO,
        FIXED,
        LEAST_TIME,
        ROBUST,
        ANNEALED,
        MULTI_SAMPLE
    }
}

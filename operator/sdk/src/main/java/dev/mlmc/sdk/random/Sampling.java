package dev.mlmc.sdk.random;

/** Where the negative draws of a sample come from. Draws from 0 up are always pseudo-random. */
public enum Sampling {
    RANDOM,

    /**
     * Sample i is point {@code i / REPLICATES} of replicate {@code i % REPLICATES} of a scrambled Sobol sequence, and draw
     * -1 - d is its dimension d. Each sample has the law that it has under {@link #RANDOM}, but only samples of different
     * replicates are independent. Dimensions from 1000 on are pseudo-random.
     */
    SOBOL;

    public static final int REPLICATES = 32;
}

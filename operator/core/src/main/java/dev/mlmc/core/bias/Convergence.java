package dev.mlmc.core.bias;

import java.util.OptionalInt;

/**
 * What a bias rests on.
 *
 * @param steps the likeliest reading of the levels
 * @param order the likely power of the step at which the bias falls
 * @param witness the level whose samples alone show that the corrections fall, although its own mean is lost in noise; 0 if
 *     the fall needs none, and empty if it has yet to show
 */
public record Convergence(Steps steps, double order, Basis basis, OptionalInt witness) {
    /** Whether the finest corrections need more samples to show that they fall, or that they do not. */
    public boolean isInDoubt() {
        return witness.isEmpty();
    }

    /** Where the order comes from. */
    public enum Basis {
        /** The spec states it, and the corrections agree. */
        STATED,
        /** The spec states another, which the corrections contradict. */
        CONTRADICTED,
        /** Two or more corrections stand out from their noise. */
        FITTED,
        /** Too few do, so the usual orders are weighed against each other. */
        ASSUMED,
        /** The corrections do not fall, so there is no order. */
        NONE
    }
}

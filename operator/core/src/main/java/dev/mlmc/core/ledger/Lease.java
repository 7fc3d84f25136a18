package dev.mlmc.core.ledger;

import org.jspecify.annotations.Nullable;

/**
 * A batch in a worker's hands.
 *
 * @param start when it was assigned, on the study's clock
 * @param original the batch that this one duplicates, if any
 */
public record Lease(
        Batch batch,
        String worker,
        String pool,
        Purpose purpose,
        double start,
        @Nullable Long original) {

    /** What the result is for. */
    public enum Purpose {
        /** It counts towards the estimate. */
        SAMPLE,
        /** It counts, and nothing else runs on the worker meanwhile. */
        ISOLATED,
        /** It repeats another pool's samples, for comparison. */
        AUDIT
    }
}

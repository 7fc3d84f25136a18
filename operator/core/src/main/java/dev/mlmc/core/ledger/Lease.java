package dev.mlmc.core.ledger;

import org.jspecify.annotations.Nullable;

/**
 * A batch in a worker's hands.
 *
 * @param start when it was assigned, on the study's clock
 * @param original the batch that this one duplicates, if any
 * @param spread null unless a squad holds it
 */
public record Lease(
        Batch batch,
        String worker,
        String pool,
        Purpose purpose,
        double start,
        @Nullable Long original,
        @Nullable Spread spread) {

    public Lease(Batch batch, String worker, String pool, Purpose purpose, double start, @Nullable Long original) {
        this(batch, worker, pool, purpose, start, original, null);
    }

    /** How many of its samples are meant to run at once. */
    public int lanes() {
        return spread == null ? 1 : spread.lanes();
    }

    /** The slots that it keeps at work. */
    public int slots() {
        return lanes() * batch.width();
    }

    /** The samples that one lane computes in a row. */
    public long depth() {
        return (batch.count() + lanes() - 1) / lanes();
    }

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

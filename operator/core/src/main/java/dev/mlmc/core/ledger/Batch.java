package dev.mlmc.core.ledger;

/**
 * Consecutive samples that a worker computes, one after the other, on some of its slots. If an earlier batch still
 * holds any of those slots, this one waits for it.
 *
 * @param id unique within the run, and rising in the order of assignment
 * @param coupled whether the coarse halves are wanted too
 * @param offset the first of the worker's slots to use
 * @param width how many slots to use
 */
public record Batch(long id, int level, long first, long count, boolean coupled, int offset, int width) {
    public long end() {
        return first + count;
    }

    public Indices indices() {
        return new Indices(first, end());
    }
}

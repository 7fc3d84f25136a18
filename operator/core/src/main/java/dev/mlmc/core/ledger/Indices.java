package dev.mlmc.core.ledger;

/** The indices from {@code first} up to, but without, {@code end}. */
public record Indices(long first, long end) {
    public long count() {
        return end - first;
    }
}

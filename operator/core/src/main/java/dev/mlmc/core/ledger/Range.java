package dev.mlmc.core.ledger;

import dev.mlmc.core.statistics.Summary;

/** The finished samples of a level from index {@code first} on. */
public record Range(int level, long first, Summary summary) {
    public long end() {
        return first + summary.count();
    }
}

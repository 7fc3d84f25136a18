package dev.mlmc.core.scheduling;

import org.jspecify.annotations.Nullable;

/**
 * A worker as it joined, or a squad: the like workers behind one relay, which the study takes as one.
 *
 * @param slots those of each worker
 * @param level the level that it was launched for, or null if it is fixed
 * @param divisible whether its slots can serve several samples at once
 * @param squad how many workers it stands for, or null if it is one itself
 */
public record Member(
        String name,
        String pool,
        int slots,
        @Nullable Integer level,
        boolean divisible,
        @Nullable Integer squad) {

    public Member(String name, String pool, int slots, @Nullable Integer level, boolean divisible) {
        this(name, pool, slots, level, divisible, null);
    }

    public int count() {
        return squad == null ? 1 : squad;
    }

    /** A squad of so many workers like this one. */
    public Member squad(String squadName, int size) {
        return new Member(squadName, pool, slots, level, divisible, size);
    }
}

package dev.mlmc.core.scheduling;

import org.jspecify.annotations.Nullable;

/**
 * A worker as it joined.
 *
 * @param level the level that it was launched for, or null if it is fixed
 * @param divisible whether its slots can serve several samples at once
 */
public record Member(
        String name, String pool, int slots, @Nullable Integer level, boolean divisible) {}

package dev.mlmc.core.estimation;

import org.jspecify.annotations.Nullable;

/** By what power of two a level's mean falls, its variance falls and its cost grows. What is unknown is null. */
public record Rates(
        @Nullable Double alpha,
        @Nullable Double beta,
        @Nullable Double gamma) {}

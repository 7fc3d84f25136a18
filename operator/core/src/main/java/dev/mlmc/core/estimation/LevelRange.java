package dev.mlmc.core.estimation;

/** The levels that an estimate sums over, from the coarsest in use to the finest. */
public record LevelRange(int base, int finest) {}

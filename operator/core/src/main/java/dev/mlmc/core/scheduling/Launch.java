package dev.mlmc.core.scheduling;

/** So many workers of one size, made for one level of one pool. */
public record Launch(String pool, int level, int slots, int count) {}

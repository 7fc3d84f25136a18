package dev.mlmc.core.ledger;

/** A sample that the model could not compute, and what it said. */
public record SampleFailure(int level, long index, String message) {}

package dev.mlmc.core.estimation;

/** A reason to doubt or improve a result: a fixed name in upper camel case, and plain words on what to do. */
public record Warning(String reason, String message) {}

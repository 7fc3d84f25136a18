package dev.mlmc.core.study;

/** What a study knows apart from its finished samples. */
public record Books(long nextBatch, double seconds) {
    static final Books EMPTY = new Books(0, 0);
}

package dev.mlmc.runtime.store;

import java.util.function.Predicate;

/** Where a run's kept samples can be read. */
public interface SampleSource {
    /** Hands over a level's samples in the order of their indices, until the reader returns false. */
    void read(int level, Predicate<KeptSamples> reader);
}

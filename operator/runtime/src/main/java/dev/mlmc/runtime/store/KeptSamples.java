package dev.mlmc.runtime.store;

import dev.mlmc.runtime.protocol.SampleValues;

/** Consecutive samples of one level that have been counted, with their values. */
public record KeptSamples(int level, long first, int count, boolean coupled, SampleValues values) {

    public double fine(int sample, int component) {
        return values.get(sample * perSample() + component);
    }

    /** NaN if the samples have no coarse half. */
    public double coarse(int sample, int component) {
        return coupled ? values.get(sample * perSample() + perSample() / 2 + component) : Double.NaN;
    }

    private int perSample() {
        return values.length() / count;
    }
}

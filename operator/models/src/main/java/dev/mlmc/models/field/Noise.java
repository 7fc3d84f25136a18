package dev.mlmc.models.field;

import dev.mlmc.sdk.random.LevelRandomness;

/** Independent standard normal numbers, by position. */
interface Noise {
    /** The draws below this one are left to the model. */
    long FIRST_DRAW = 1 << 16;

    void fill(long first, int count, double[] out);

    static Noise of(LevelRandomness randomness, long index) {
        return (first, count, out) -> randomness.normalDraws(index, FIRST_DRAW + first, count, out);
    }
}

package dev.mlmc.runtime.worker;

import dev.mlmc.core.ledger.Batch;
import dev.mlmc.runtime.protocol.SampleValues;
import dev.mlmc.sdk.Block;
import java.util.Arrays;

/** Collects the values of one batch's samples, for a run that keeps them. */
final class Recorder {
    /** A batch ends early at this many values, so that its result stays small. */
    private static final int MAX_VALUES = 1 << 15;

    private final int perSample;
    private final double[] values;
    private int length;

    Recorder(Batch batch, int components) {
        perSample = batch.coupled() ? 2 * components : components;
        values = new double[perSample * (int) Math.min(batch.count(), Math.max(1, MAX_VALUES / perSample))];
    }

    /** The samples that fit in all. */
    int capacity() {
        return values.length / perSample;
    }

    void add(Block block) {
        int components = block.outputs();
        for (int i = 0; i < block.size(); i++, length += perSample) {
            for (int k = 0; k < components; k++) {
                values[length + k] = block.fine()[k * block.size() + i];
                if (block.coupled()) {
                    values[length + components + k] = block.coarse()[k * block.size() + i];
                }
            }
            if (Blocks.failure(block, i) != null) {
                Arrays.fill(values, length, length + perSample, Double.NaN);
            }
        }
    }

    SampleValues values() {
        return new SampleValues(values, length);
    }
}

package dev.mlmc.models.gbm;

import dev.mlmc.sdk.Block;

/** The Brownian increments of a block's fine steps, in standard deviations and in order of time. */
interface Increments {

    /** Step k takes draw 2k, and its detail draw 2k + 1. */
    final class Independent implements Increments {
        @Override
        public void next(Block block, int step, double[] out) {
            block.normals(2 * step, out);
        }

        @Override
        public int detailDraw(int step) {
            return 2 * step + 1;
        }
    }

    default void begin(Block block, int steps) {}

    void next(Block block, int step, double[] out);

    int detailDraw(int step);
}

package dev.mlmc.runtime.worker;

import dev.mlmc.core.spec.Outputs;
import dev.mlmc.core.statistics.Summary;
import dev.mlmc.sdk.Block;
import dev.mlmc.sdk.random.Sampling;
import org.jspecify.annotations.Nullable;

/** How a worker sets up and judges a block. Whatever must see the same samples as a worker uses this too. */
public final class Blocks {
    private Blocks() {}

    public static Block of(long seed, Outputs outputs) {
        return new Block(seed, outputs.values(), outputs.quasiRandom() ? Sampling.SOBOL : Sampling.RANDOM);
    }

    /** Why the block's sample {@code i} has failed, if it has. */
    public static @Nullable String failure(Block block, int i) {
        String message = block.failures().get(i);
        for (int at = i; message == null && at < block.size() * block.outputs(); at += block.size()) {
            if (!Summary.isUsable(block.fine()[at])) {
                message = "The model returned " + block.fine()[at] + ".";
            } else if (block.coupled() && !Summary.isUsable(block.coarse()[at])) {
                message = "The model returned " + block.coarse()[at] + " on the level below.";
            }
        }
        return message;
    }
}

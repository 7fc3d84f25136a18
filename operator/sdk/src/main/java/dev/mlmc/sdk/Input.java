package dev.mlmc.sdk;

/** A random input that the manifest declares. The fine and coarse halves of a sample share its value. */
public interface Input {

    /** The number of components: 1 unless the manifest gives a size. */
    int size();

    /** One component, from 0, of the input of the block's sample {@code i}. Each call computes it anew. */
    double value(Block block, int i, int component);

    /** The value of a scalar input. */
    default double value(Block block, int i) {
        return value(block, i, 0);
    }
}

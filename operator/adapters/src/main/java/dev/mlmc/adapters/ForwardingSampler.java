package dev.mlmc.adapters;

import dev.mlmc.sdk.Sampler;

/** A sampler that fills its blocks through another, and so has that one's limits and lifetime. */
abstract class ForwardingSampler implements Sampler {
    abstract Sampler delegate();

    @Override
    public final int maxBlockSize() {
        return delegate().maxBlockSize();
    }

    @Override
    public final int maxBlockSize(int level) {
        return delegate().maxBlockSize(level);
    }

    @Override
    public final boolean isVectorised() {
        return delegate().isVectorised();
    }

    @Override
    public final void close() {
        delegate().close();
    }
}

package dev.mlmc.runtime.testing;

import dev.mlmc.adapters.Models;
import dev.mlmc.api.MLMCRun;
import dev.mlmc.core.ledger.Batch;
import dev.mlmc.core.statistics.Summary;
import dev.mlmc.runtime.protocol.Result;
import dev.mlmc.sdk.Block;
import dev.mlmc.sdk.Sampler;
import java.nio.file.Path;
import java.util.List;

/** Computes batches for tests that play the worker themselves. */
public final class Batches {
    private static final double SECONDS_PER_SAMPLE = 0.2;

    private final Sampler sampler;
    private final Block block;

    public Batches(MLMCRun run) throws Exception {
        sampler = Models.load(run.getSpec(), Path.of("")).start("cpu", 0, 1, 1);
        block = new Block(run.getSpec().seed(), 1);
    }

    /** The first {@code count} samples, said to have been slow, so that a run takes many batches. */
    public Result compute(Batch batch, long count) throws Exception {
        Summary total = Summary.empty(1);
        while (total.count() < count) {
            int size = (int) Math.min(sampler.maxBlockSize(), count - total.count());
            sampler.sample(block.moveTo(batch.level(), batch.first() + total.count(), size, batch.coupled()));
            total = total.merge(Summary.of(block.fine(), batch.coupled() ? block.coarse() : null, 1, size));
        }
        return new Result(batch, total, SECONDS_PER_SAMPLE * (double) count, List.of());
    }
}

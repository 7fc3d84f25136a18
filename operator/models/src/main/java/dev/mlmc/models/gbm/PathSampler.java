package dev.mlmc.models.gbm;

import dev.mlmc.sdk.Block;
import dev.mlmc.sdk.Sampler;
import java.util.Arrays;

/** Drives a fine and a coarse path with the same Brownian motion. Fine step k takes draws 2k and 2k + 1. */
final class PathSampler implements Sampler {
    private static final int BLOCK = 1024;

    private final int[] steps;
    private final Path fine;
    private final Path coarse;
    private final Payoff finePayoff;
    private final Payoff coarsePayoff;
    private final Noise[] noise;

    PathSampler(Option option, int[] steps) {
        this.steps = steps;
        fine = new Path(option);
        coarse = new Path(option);
        finePayoff = option.newPayoff();
        coarsePayoff = option.newPayoff();
        int ratio = 1;
        for (int level = 1; level < steps.length; level++) {
            ratio = Math.max(ratio, steps[level] / steps[level - 1]);
        }
        noise = new Noise[ratio];
        Arrays.setAll(noise, part -> new Noise());
    }

    /** Room for one number per sample. */
    static double[] column() {
        return new double[BLOCK];
    }

    @Override
    public int maxBlockSize() {
        return BLOCK;
    }

    @Override
    public void sample(Block block) throws InterruptedException {
        int count = steps[block.level()];
        int ratio = block.coupled() ? count / steps[block.level() - 1] : 1;
        fine.begin(block.size(), count, 1);
        finePayoff.begin(fine);
        if (block.coupled()) {
            coarse.begin(block.size(), count, ratio);
            coarsePayoff.begin(coarse);
        }
        for (int step = 0; step < count; step++) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            int part = step % ratio;
            draw(block, step, step == count - 1, noise[part]);
            fine.advance(noise, part);
            finePayoff.follow(fine);
            if (block.coupled() && part == ratio - 1) {
                coarse.advance(noise, 0);
                coarsePayoff.follow(coarse);
            }
        }
        finePayoff.pay(fine, block.fine());
        if (block.coupled()) {
            coarsePayoff.pay(coarse, block.coarse());
        }
    }

    private void draw(Block block, int step, boolean last, Noise into) {
        if (last && finePayoff.integratesLastIncrement()) {
            Arrays.fill(into.increment, 0, block.size(), 0);
        } else {
            block.normals(2 * step, into.increment);
        }
        finePayoff.drawDetail(block, 2 * step + 1, into.detail);
    }
}

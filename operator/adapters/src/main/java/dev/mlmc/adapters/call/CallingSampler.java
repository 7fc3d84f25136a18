package dev.mlmc.adapters.call;

import dev.mlmc.adapters.output.Expected;
import dev.mlmc.adapters.output.Expected.Halves;
import dev.mlmc.api.spec.RunSpec;
import dev.mlmc.sdk.Block;
import dev.mlmc.sdk.Description;
import dev.mlmc.sdk.Sampler;
import java.io.IOException;
import java.util.List;

/** Computes blocks through calls. Lost calls are halved until the culprit is alone, and only it uses up attempts. */
final class CallingSampler implements Sampler {
    private static final int MAX_BLOCK = 4096;
    private static final int MAX_BLOCK_INPUTS = 1 << 19;

    private final Simulator simulator;
    private final InputTable inputs;
    private final Description shape;
    private final boolean coupled;
    private final int maxAttempts;
    private final boolean vectorised;

    CallingSampler(Simulator simulator, InputTable inputs, RunSpec spec) {
        this.simulator = simulator;
        this.inputs = inputs;
        this.shape = CallingModel.declared(spec, List.of());
        this.coupled = spec.requireModel().coupled();
        this.vectorised = spec.requireModel().callsInBulk();
        this.maxAttempts = spec.failurePolicy().maxAttempts();
    }

    @Override
    public void sample(Block block) throws IOException, InterruptedException {
        inputs.draw(block);
        Halves halves = !coupled ? Halves.ONE : block.coupled() ? Halves.TWO : Halves.ONE_OR_TWO;
        Expected expected = new Expected(shape, halves);
        evaluateAll(new Calls(block, inputs, expected, false, 0, block.size()));
        if (block.coupled() && !coupled) {
            evaluateAll(new Calls(block, inputs, expected, true, 0, block.size()));
        }
    }

    /** Leaves out the samples whose other half has failed. */
    private void evaluateAll(Calls calls) throws IOException, InterruptedException {
        int start = 0;
        while (start < calls.size()) {
            int end = start;
            while (end < calls.size() && end - start < simulator.maxCalls() && !calls.failed(end)) {
                end++;
            }
            if (end > start) {
                evaluate(calls.part(start, end - start));
            }
            start = Math.max(end, start + 1);
        }
    }

    private void evaluate(Calls calls) throws IOException, InterruptedException {
        for (int attempt = 1; ; attempt++) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            try {
                simulator.evaluate(calls);
                return;
            } catch (LostCallException e) {
                if (calls.size() > 1) {
                    int half = calls.size() / 2;
                    evaluate(calls.part(0, half));
                    evaluate(calls.part(half, calls.size() - half));
                    return;
                }
                if (e.timedOut() || attempt >= maxAttempts) {
                    String attempts = e.timedOut() || attempt == 1 ? "" : "after " + attempt + " attempts: ";
                    simulator.giveUp(calls, attempts + e.getMessage());
                    return;
                }
            }
        }
    }

    @Override
    public int maxBlockSize() {
        if (simulator.maxCalls() == 1) {
            // Larger blocks would save nothing, and a worker that is stopped loses the block under way.
            return 1;
        }
        return Math.max(1, Math.min(MAX_BLOCK, MAX_BLOCK_INPUTS / Math.max(1, inputs.width())));
    }

    @Override
    public boolean isVectorised() {
        return vectorised;
    }

    @Override
    public void close() {
        simulator.close();
    }
}

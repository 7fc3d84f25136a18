package dev.mlmc.runtime.worker;

import dev.mlmc.adapters.LoadedModel;
import dev.mlmc.api.spec.RunSpec;
import dev.mlmc.core.spec.Outputs;
import dev.mlmc.runtime.mapping.Shape;
import dev.mlmc.runtime.mapping.StudySpecs;
import dev.mlmc.runtime.protocol.Member;
import dev.mlmc.sdk.Sampler;

/**
 * A model as one worker runs it.
 *
 * @param seed the run's
 */
public record Simulator(long seed, Shape shape, Outputs outputs, Starter starter, boolean keepSamples) {

    public Simulator(long seed, Shape shape, Starter starter) {
        this(seed, shape, Outputs.named(shape.outputs().toArray(String[]::new)), starter, false);
    }

    /** Starts a sampler on some of the worker's slots. */
    public interface Starter {
        Sampler start(int firstSlot, int slots) throws Exception;
    }

    public static Simulator of(LoadedModel model, RunSpec spec, Member worker) {
        Shape shape = Shape.of(model.shape());
        return new Simulator(
                spec.seed(),
                shape,
                StudySpecs.outputs(spec, shape),
                (first, slots) -> model.start(worker.pool(), first, slots, worker.slots()),
                spec.keepSamples());
    }
}

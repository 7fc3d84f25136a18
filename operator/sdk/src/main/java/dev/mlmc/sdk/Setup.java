package dev.mlmc.sdk;

import java.util.List;

/**
 * Where a sampler runs.
 *
 * @param parameters the model's parameters
 * @param levels the parameters of each level, coarsest first
 * @param pool the name of the pool
 * @param firstSlot the first of the sampler's slots among its worker's, from 0
 * @param slots the slots that each sample may use
 * @param workerSlots all the slots of the worker
 */
public record Setup(
        Parameters parameters, List<Parameters> levels, String pool, int firstSlot, int slots, int workerSlots) {
    public Setup {
        levels = List.copyOf(levels);
    }
}

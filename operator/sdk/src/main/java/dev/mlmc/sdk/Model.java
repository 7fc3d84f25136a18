package dev.mlmc.sdk;

import java.util.List;

/** A simulator at several resolutions. One instance serves a whole process, from any thread. */
public interface Model {

    /**
     * Checks the model's parameters and says what it brings of its own. The default brings nothing, so the manifest
     * gives the levels and outputs.
     *
     * @throws ParameterException if a parameter is unknown or out of range
     */
    default Description describe(Parameters parameters) {
        return new Description(List.of(), List.of());
    }

    /**
     * Prepares to compute samples on one group of slots.
     *
     * @throws Exception if the model cannot run at all, which ends the run
     */
    Sampler start(Setup setup) throws Exception;
}

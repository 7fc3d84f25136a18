package dev.mlmc.runtime.protocol;

import dev.mlmc.api.spec.RunSpec;

/** What a worker needs in order to load the model. */
public record RunInfo(String uid, RunSpec spec) {}

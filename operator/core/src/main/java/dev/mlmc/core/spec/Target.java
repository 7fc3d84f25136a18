package dev.mlmc.core.spec;

import java.util.List;

/** When the answer is good enough. */
public sealed interface Target {

    /** Root mean square error, bias included. */
    record Rmse(double value) implements Target {}

    /** Root mean square error as a share of the mean's size. */
    record RelativeRmse(double value) implements Target {}

    /** Sampling error alone: the finest level is taken as the truth. */
    record StandardError(double value) implements Target {}

    /** A fixed count on each level, coarsest first. */
    record Samples(List<Long> counts) implements Target {
        public Samples {
            counts = List.copyOf(counts);
        }
    }
}

package dev.mlmc.core.study;

import dev.mlmc.core.ledger.Batch;
import dev.mlmc.core.scheduling.Launch;
import java.util.List;

/** Something that a study wants done. */
public sealed interface Decision {

    /** Lease a batch to a worker. */
    record Assign(String worker, Batch batch) implements Decision {}

    /** Take a batch back: the worker stops at once, and need not report it. */
    record Cancel(String worker, long batch) implements Decision {}

    /** Let a worker go. The study has already forgotten it. */
    record Retire(String worker) implements Decision {}

    /** From now on these are all the workers wanted, those that have joined included. */
    record Provide(List<Launch> launches) implements Decision {
        public Provide {
            launches = List.copyOf(launches);
        }
    }

    /** A result was not counted: its batch is not leased to that worker, or its moments are impossible. */
    record Refuse(String worker, long batch, String why) implements Decision {}

    /** The study is over, unless its spec changes. */
    record Finish(Outcome outcome) implements Decision {}
}

package dev.mlmc.core.study;

import dev.mlmc.core.ledger.SampleFailure;
import dev.mlmc.core.spec.StudySpec;
import dev.mlmc.core.statistics.Summary;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that happened to a study. Any event may come late or twice. */
public sealed interface Event {

    /**
     * A worker is ready. A name stands for one process: a restarted worker takes a new one.
     *
     * @param level the level that it was launched for, or null if it is fixed: not launched, and kept until the end
     * @param divisible whether its slots can serve several samples at once, which those of a gang cannot
     */
    record Joined(
            String worker, String pool, int slots, @Nullable Integer level, boolean divisible) implements Event {}

    /** A worker is gone, and its batches go to others. */
    record Lost(String worker, Cause cause, String message) implements Event {}

    /** Why a worker is gone. */
    enum Cause {
        /** It left in good order. */
        LEFT,
        /** It was evicted, preempted or fell silent. Its samples are not to blame. */
        MACHINE,
        /** It died, perhaps of one of its samples. */
        CRASH
    }

    /**
     * A worker is done with a batch. If it stopped early, the summary covers the first samples alone, perhaps none.
     *
     * @param seconds the time spent computing, without waiting or start-up
     * @param failures the first few of the failed samples
     */
    record Finished(String worker, long batch, Summary summary, double seconds, List<SampleFailure> failures)
            implements Event {
        public Finished {
            failures = List.copyOf(failures);
        }
    }

    /** The model cannot run at all on a worker. */
    record Broken(String worker, String message) implements Event {}

    /** Whether launches on a pool are stuck, so that plans should count only the workers that came. */
    record Stalled(String pool, boolean stalled) implements Event {}

    /** Time passed. Send it at the start, and then when {@link Study#wakeAt()} says. */
    record Tick() implements Event {}

    /** The spec changed in a way that keeps old samples right. A finished study goes on if it now can. */
    record Changed(StudySpec spec) implements Event {}
}

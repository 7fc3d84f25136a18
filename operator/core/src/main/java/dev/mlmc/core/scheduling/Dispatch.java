package dev.mlmc.core.scheduling;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides what a worker's free slots do next. An instance serves one pool. */
public interface Dispatch {

    /**
     * A batch of {@code count} samples from the backlog, on the worker's slots from {@code offset} on. A squad runs it
     * on several {@code lanes}, a {@code piece} at a time.
     */
    record Placement(Backlog backlog, int offset, long count, int lanes, long piece) {
        Placement(Backlog backlog, int offset, long count) {
            this(backlog, offset, count, 1, count);
        }
    }

    /**
     * The worker's next batch, or null if it should wait. It is asked again when one of its batches ends, when a level
     * has nothing left in flight on the pool, and after each new plan. The batch may come out smaller than asked.
     */
    @Nullable
    Placement next(Worker worker, Workload workload);

    /** The backlogs that workers should be launched for now. */
    default List<Backlog> current(Workload workload) {
        return workload.backlogs();
    }
}

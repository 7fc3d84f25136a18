package dev.mlmc.models.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;

/** The threads of one sample: the caller's, and one more for each further slot. */
public final class Team implements AutoCloseable {
    /** Below this many cells a thread, waking it costs more than it saves. */
    private static final int LEAST_SHARE = 8192;

    private final int slots;
    private final ForkJoinPool helpers;

    /** Work on the rows from one up to, but not including, another. */
    public interface Rows {
        void run(int from, int to);
    }

    public Team(int slots) {
        this.slots = slots;
        helpers = new ForkJoinPool(Math.max(1, slots - 1));
    }

    /** Shares out the rows and waits for all. */
    public void split(int rows, int rowLength, Rows work) {
        int shares = (int) Math.min(Math.min(slots, rows), (long) rows * rowLength / LEAST_SHARE);
        if (shares <= 1) {
            work.run(0, rows);
            return;
        }
        List<ForkJoinTask<?>> others = new ArrayList<>();
        for (long share = 1; share < shares; share++) {
            int from = (int) (share * rows / shares);
            int to = (int) ((share + 1) * rows / shares);
            others.add(helpers.submit(() -> work.run(from, to)));
        }
        work.run(0, rows / shares);
        others.forEach(ForkJoinTask::join);
    }

    /** Ends long work that is no longer wanted. */
    public static void checkInterrupt() throws InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
    }

    @Override
    public void close() {
        helpers.shutdown();
    }
}

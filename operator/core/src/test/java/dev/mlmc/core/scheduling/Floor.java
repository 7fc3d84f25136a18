package dev.mlmc.core.scheduling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlmc.core.ledger.Batch;
import dev.mlmc.core.ledger.Lease;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;

/** One worker that holds a whole pool, kept busy by a dispatch until its backlogs are done. */
final class Floor {
    /** One batch as it ran. */
    record Run(Lease lease, double end) {
        Batch batch() {
            return lease.batch();
        }
    }

    private Floor() {}

    static Backlog backlog(int level, int width, double seconds, long samples, long batchLimit) {
        return new Backlog(level, width, seconds, samples, samples, samples, batchLimit);
    }

    /** Takes the time of each sample from its backlog. Returns the batches in the order that they started. */
    static List<Run> run(Dispatch dispatch, int slots, List<Backlog> backlogs, ToDoubleFunction<Backlog> seconds) {
        Worker worker = new Worker(new Member("w", "cpu", slots, null, true), 0);
        PriorityQueue<Run> running = new PriorityQueue<>(Comparator.comparingDouble(Run::end));
        Workload workload = new Workload(slots, backlogs, level -> (int)
                running.stream().filter(run -> run.batch().level() == level).count());
        List<Run> runs = new ArrayList<>();
        for (double now = 0; ; ) {
            for (Dispatch.Placement next = dispatch.next(worker, workload);
                    next != null;
                    next = dispatch.next(worker, workload)) {
                Backlog backlog = next.backlog();
                Batch batch =
                        new Batch(runs.size(), backlog.level(), 0, next.count(), false, next.offset(), backlog.width());
                assertThat(batch.offset() + batch.width()).isLessThanOrEqualTo(slots);
                assertThat(worker.busy()
                                .get(batch.offset(), batch.offset() + batch.width())
                                .isEmpty())
                        .isTrue();
                double time = LongStream.range(0, next.count())
                        .mapToDouble(i -> seconds.applyAsDouble(backlog))
                        .sum();
                Run run = new Run(new Lease(batch, "w", "cpu", Lease.Purpose.SAMPLE, now, null), now + time);
                backlog.take(next.count());
                worker.start(run.lease());
                running.add(run);
                runs.add(run);
            }
            Run done = running.poll();
            if (done == null) {
                assertThat(backlogs).allMatch(backlog -> backlog.waiting() == 0);
                return runs;
            }
            now = done.end();
            worker.stop(done.lease(), now);
        }
    }

    static double wallSeconds(List<Run> runs) {
        return runs.stream().mapToDouble(Run::end).max().orElse(0);
    }
}

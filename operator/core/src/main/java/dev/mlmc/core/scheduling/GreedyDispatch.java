package dev.mlmc.core.scheduling;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finest level first, on nested partitions (Badia, Hampton and Principe). When the widths divide one another, the wall
 * time is at most twice the larger of the mean work per slot and the longest sample.
 */
final class GreedyDispatch implements Dispatch {

    @Override
    public @Nullable Placement next(Worker worker, Workload workload) {
        BitSet taken = worker.busy();
        NavigableSet<Integer> widths = new TreeSet<>(Comparator.reverseOrder());
        widths.addAll(worker.widths());
        for (int at = workload.backlogs().size() - 1; at >= 0; at--) {
            Backlog backlog = workload.backlogs().get(at);
            if (backlog.ready() <= 0 || !worker.fits(backlog.width())) {
                continue;
            }
            widths.add(backlog.width());
            Partition partition = new Partition(worker.slots(), List.copyOf(widths.headSet(backlog.width(), true)));
            int root = partition.firstFree(taken);
            if (root >= 0) {
                return new Placement(backlog, root, BatchSize.shrinking(backlog, workload));
            }
            reserve(partition, taken, backlog.ready());
        }
        return null;
    }

    /** Keeps partly free groups from narrower samples, which would otherwise never all end at once. */
    private static void reserve(Partition partition, BitSet taken, long samples) {
        long reserved = 0;
        int root = partition.nextRoot(Math.max(0, taken.nextClearBit(0) - partition.width() + 1));
        for (; root >= 0 && reserved < samples; root = partition.nextRoot(root + 1)) {
            if (taken.nextClearBit(root) < root + partition.width()) {
                taken.set(root, root + partition.width());
                reserved++;
            }
        }
    }
}

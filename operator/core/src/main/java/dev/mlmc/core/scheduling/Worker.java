package dev.mlmc.core.scheduling;

import dev.mlmc.core.ledger.Batch;
import dev.mlmc.core.ledger.Lease;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** A worker's slots and what they are doing. */
public final class Worker {
    private final Member member;
    private final BitSet busy = new BitSet();
    private final Map<Long, Lease> leases = new LinkedHashMap<>();
    private final NavigableMap<Integer, Integer> batchesByWidth = new TreeMap<>(Comparator.reverseOrder());
    private int busySlots;
    private double idleSince;
    private boolean closing;

    public Worker(Member member, double now) {
        this.member = member;
        this.idleSince = now;
    }

    public Member member() {
        return member;
    }

    public String name() {
        return member.name();
    }

    public int slots() {
        return member.slots();
    }

    public boolean isFixed() {
        return member.level() == null;
    }

    /** Whether it could ever run a sample of this width. */
    public boolean fits(int width) {
        return member.divisible() ? width <= slots() : width == slots();
    }

    public void start(Lease lease) {
        Batch batch = lease.batch();
        leases.put(batch.id(), lease);
        busy.set(batch.offset(), batch.offset() + batch.width());
        busySlots += batch.width();
        batchesByWidth.merge(batch.width(), 1, Integer::sum);
    }

    public void stop(Lease lease, double now) {
        Batch batch = lease.batch();
        leases.remove(batch.id());
        busy.clear(batch.offset(), batch.offset() + batch.width());
        busySlots -= batch.width();
        batchesByWidth.computeIfPresent(batch.width(), (width, count) -> count > 1 ? count - 1 : null);
        idleSince = now;
    }

    /** A copy of the set of slots at work. */
    public BitSet busy() {
        return (BitSet) busy.clone();
    }

    /** The widths of the batches that it runs, widest first. */
    Set<Integer> widths() {
        return batchesByWidth.keySet();
    }

    public int freeSlots() {
        return slots() - busySlots;
    }

    public Collection<Lease> leases() {
        return Collections.unmodifiableCollection(leases.values());
    }

    public boolean isIdle() {
        return leases.isEmpty();
    }

    public double idleSince() {
        return idleSince;
    }

    /** From now on it gets no batch, and it retires once idle. */
    public void close() {
        closing = true;
    }

    public boolean isClosing() {
        return closing;
    }
}

package dev.mlmc.core.simulation;

import java.util.PriorityQueue;

/** Virtual time, and what is due in it. Things due at the same time happen in the order that they were set. */
final class Timeline {
    private record Entry(double time, long order, Runnable action) implements Comparable<Entry> {
        @Override
        public int compareTo(Entry other) {
            return time != other.time ? Double.compare(time, other.time) : Long.compare(order, other.order);
        }
    }

    private final PriorityQueue<Entry> entries = new PriorityQueue<>();
    private double now;
    private long count;

    double now() {
        return now;
    }

    void at(double time, Runnable action) {
        entries.add(new Entry(Math.max(now, time), count++, action));
    }

    /** When the next thing is due, which is never if nothing is. */
    double next() {
        return entries.isEmpty() ? Double.POSITIVE_INFINITY : entries.element().time;
    }

    void step() {
        Entry entry = entries.remove();
        now = entry.time;
        entry.action.run();
    }
}

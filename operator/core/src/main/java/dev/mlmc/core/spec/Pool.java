package dev.mlmc.core.spec;

import java.util.List;

/**
 * Slots of one kind. In both lists the entry for a level past the end is the last one.
 *
 * @param slotsPerSample the least slots that a sample takes, by level; empty means 1
 * @param maxSlotsPerSample the most that it can use; empty means no more than the least
 */
public record Pool(String name, int slots, List<Integer> slotsPerSample, List<Integer> maxSlotsPerSample) {
    public Pool {
        slotsPerSample = List.copyOf(slotsPerSample);
        maxSlotsPerSample = List.copyOf(maxSlotsPerSample);
    }

    public int width(int level) {
        return entry(slotsPerSample, level);
    }

    public int maxWidth(int level) {
        return Math.max(width(level), Math.min(slots, entry(maxSlotsPerSample, level)));
    }

    private static int entry(List<Integer> byLevel, int level) {
        return byLevel.isEmpty() ? 1 : byLevel.get(Math.min(level, byLevel.size() - 1));
    }
}

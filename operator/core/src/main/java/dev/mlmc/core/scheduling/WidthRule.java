package dev.mlmc.core.scheduling;

import dev.mlmc.core.allocation.Cost;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Chooses how many slots a sample gets, in place of the planner. */
public interface WidthRule {

    /** The samples that a pool has still to compute of one level. */
    record Job(long samples, Cost cost) {

        /** The least width, doubled as often as the level and the pool allow. */
        List<Integer> widths(int slots) {
            List<Integer> widths = new ArrayList<>();
            for (int width = cost.width(); width > 0; width = cost.wider(width, slots)) {
                widths.add(width);
            }
            return widths;
        }

        /** How many samples run at once if the level has the pool to itself. */
        long groups(int width, int slots) {
            return Math.max(1, Math.min(samples, slots / width));
        }

        long rounds(int width, int slots) {
            return (samples - 1) / groups(width, slots) + 1;
        }

        /** The narrowest of the widths that take the least time. */
        int quickest(int slots, IntToDoubleFunction seconds) {
            return Collections.min(widths(slots), Comparator.comparingDouble(seconds::applyAsDouble));
        }
    }

    /** The width of each job on a pool of so many slots. */
    int[] widths(List<Job> jobs, int slots);
}

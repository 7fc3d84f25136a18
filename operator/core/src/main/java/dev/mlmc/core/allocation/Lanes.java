package dev.mlmc.core.allocation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * When the slots of a pool come free, if each sample starts on those that come free first. Slots with the same history
 * are held as one group, so the cost does not grow with the number of slots or samples.
 */
final class Lanes {
    /** So many slots, or lanes of several slots, that are free from a time on. */
    private record Group(double time, int size) implements Comparable<Group> {
        @Override
        public int compareTo(Group other) {
            return Double.compare(time, other.time);
        }
    }

    /** Earliest first. */
    private List<Group> groups = new ArrayList<>();

    Lanes(int slots, double freeAt) {
        groups.add(new Group(freeAt, slots));
    }

    /** How many samples fit in a time, one after another. */
    static double rounds(double time, double seconds) {
        if (time < 0) {
            return 0;
        }
        return seconds == 0 ? Span.MOST_SAMPLES : Math.min(Span.MOST_SAMPLES, Math.floor(time / seconds));
    }

    double end() {
        return groups.get(groups.size() - 1).time;
    }

    /** How many more samples would end by a deadline. */
    double room(int width, double seconds, double deadline) {
        double room = 0;
        int spare = 0;
        for (Group group : groups) {
            int lanes = (spare + group.size) / width;
            spare = (spare + group.size) % width;
            room += lanes * rounds(deadline - group.time, seconds);
        }
        return room;
    }

    void place(double samples, int width, double seconds) {
        if (seconds == 0) {
            return;
        }
        List<Group> lanes = new ArrayList<>();
        int spare = 0;
        for (Group group : groups) {
            if (spare + group.size >= width) {
                lanes.add(new Group(group.time, (spare + group.size) / width));
            }
            spare = (spare + group.size) % width;
        }
        // Whole rounds up to the time that divisible samples would reach, then one more on the earliest lanes.
        double reach = reach(lanes, samples * seconds);
        double[] rounds = new double[lanes.size()];
        double left = samples;
        for (int i = 0; i < rounds.length; i++) {
            Group lane = lanes.get(i);
            rounds[i] = Math.min(rounds(reach - lane.time, seconds), Math.floor(left / lane.size));
            left -= rounds[i] * lane.size;
        }
        List<Group> next = new ArrayList<>();
        int taken = 0;
        boolean[] served = new boolean[rounds.length];
        for (int turn = 0; turn < rounds.length; turn++) {
            int i = earliest(lanes, rounds, seconds, served);
            Group lane = lanes.get(i);
            int more = (int) Math.min(left, lane.size);
            int rest = rounds[i] > 0 ? lane.size - more : 0;
            left -= more;
            taken += (more + rest) * width;
            add(next, lane.time + (rounds[i] + 1) * seconds, more * width);
            add(next, lane.time + rounds[i] * seconds, rest * width);
        }
        for (Group group : groups) {
            add(next, group.time, group.size - Math.min(taken, group.size));
            taken -= Math.min(taken, group.size);
        }
        Collections.sort(next);
        groups = next;
    }

    private static double reach(List<Group> lanes, double work) {
        double size = 0;
        double area = work;
        for (Group lane : lanes) {
            if (size > 0 && area / size <= lane.time) {
                break;
            }
            size += lane.size;
            area += lane.size * lane.time;
        }
        return area / size;
    }

    private static int earliest(List<Group> lanes, double[] rounds, double seconds, boolean[] served) {
        int earliest = 0;
        double time = Double.POSITIVE_INFINITY;
        for (int i = 0; i < rounds.length; i++) {
            double free = lanes.get(i).time + rounds[i] * seconds;
            if (!served[i] && free < time) {
                earliest = i;
                time = free;
            }
        }
        served[earliest] = true;
        return earliest;
    }

    private static void add(List<Group> groups, double time, int size) {
        if (size > 0) {
            groups.add(new Group(time, size));
        }
    }
}

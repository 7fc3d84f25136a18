package dev.mlmc.core.relay;

import java.util.HashMap;
import java.util.Map;

/** Where workers report: the first so many to the coordinator, and each further so many to one more relay. */
public final class FanOut {
    /** The place of the workers that need no relay. Relays are numbered from 1. */
    public static final int COORDINATOR = 0;

    private final int limit;
    private final Map<Integer, Integer> workersByPlace = new HashMap<>();

    /** No place before this one has room. */
    private int firstWithRoom = COORDINATOR;

    public FanOut(int limit) {
        this.limit = limit;
    }

    /** The place for the next worker. Filling the earliest lets the later relays empty and go. */
    public int next() {
        while (workersByPlace.getOrDefault(firstWithRoom, 0) >= limit) {
            firstWithRoom++;
        }
        return firstWithRoom;
    }

    public void add(int place) {
        workersByPlace.merge(place, 1, Integer::sum);
    }

    public void remove(int place) {
        workersByPlace.merge(place, -1, Integer::sum);
        firstWithRoom = Math.min(firstWithRoom, place);
    }
}

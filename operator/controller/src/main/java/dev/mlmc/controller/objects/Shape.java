package dev.mlmc.controller.objects;

import dev.mlmc.api.status.Launch;

/** A kind of worker: so many slots of one pool, sized for one level. */
public record Shape(String pool, int level, int slots) {
    public static Shape of(Launch launch) {
        return new Shape(launch.pool(), launch.level(), launch.slots());
    }

    /** The name of this pool's and level's worker of that number. */
    public String workerName(int number) {
        return pool + "-l" + level + "-" + number;
    }
}

package dev.mlmc.models.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.Phaser;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class TeamTest {
    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void everySlotWorksAtOnceAndEveryRowIsDoneOnce() {
        int[] visits = new int[100];
        Phaser together = new Phaser(3);
        try (Team team = new Team(3)) {
            team.split(visits.length, 1000, (from, to) -> {
                together.arriveAndAwaitAdvance();
                IntStream.range(from, to).forEach(row -> visits[row]++);
            });
        }
        assertThat(visits).containsOnly(1);
    }
}

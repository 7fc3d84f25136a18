package dev.mlmc.runtime.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlmc.api.MLMCRun;
import dev.mlmc.runtime.store.SavedRun;
import dev.mlmc.runtime.store.StateFolder;
import dev.mlmc.runtime.testing.InMemory;
import dev.mlmc.runtime.testing.Runs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Drives the real protocol, engine and SQLite store through seeded {@link Schedule}s. A failure names its seed, and
 * {@code -Dschedule=SEED} replays that one alone; {@code -Dschedules=N} tries more.
 */
class CrashTest {
    @TempDir(factory = InMemory.class)
    Path folder;

    @Test
    void everyIndexCountsOnce() {
        Integer only = Integer.getInteger("schedule");
        IntStream seeds = only == null ? IntStream.range(0, Integer.getInteger("schedules", 2000)) : IntStream.of(only);
        Set<Schedule.Fault> met = ConcurrentHashMap.newKeySet();
        seeds.parallel().forEach(seed -> met.addAll(check(seed)));
        if (only == null) {
            assertThat(met).containsExactlyInAnyOrder(Schedule.Fault.values());
        }
    }

    private List<Schedule.Fault> check(int seed) {
        try {
            Path state = folder.resolve("seed-" + seed);
            List<Schedule.Fault> faults = Schedule.play(seed, state);
            SavedRun saved = StateFolder.read(state, "test");
            MLMCRun run = Schedule.runOf(seed);
            Runs.assertCountedOnce(saved.status(), run, Runs.bareEstimate(run));
            KeptIndices.assertEachOnce(StateFolder.samples(state, "test"), saved.status());
            // Two thousand of these would not fit in a container's shared memory.
            Files.delete(state.resolve("state.db"));
            return faults;
        } catch (Exception | AssertionError e) {
            throw new AssertionError("replay with -Dschedule=" + seed + ": " + e, e);
        }
    }

    @Test
    void aSeedReplays() throws Exception {
        for (int seed = 0; seed < 10; seed++) {
            Path first = folder.resolve("first-" + seed);
            Path again = folder.resolve("again-" + seed);
            assertThat(Schedule.play(seed, again)).isEqualTo(Schedule.play(seed, first));
            assertThat(CrashingStore.contents(StateFolder.read(again, "test")))
                    .isEqualTo(CrashingStore.contents(StateFolder.read(first, "test")));
        }
    }
}

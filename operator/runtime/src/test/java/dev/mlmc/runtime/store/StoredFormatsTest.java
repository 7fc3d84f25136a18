package dev.mlmc.runtime.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlmc.api.MLMCRun;
import dev.mlmc.api.status.PoolStatus;
import dev.mlmc.api.status.RunStatus;
import dev.mlmc.runtime.local.LocalRun;
import dev.mlmc.runtime.testing.Runs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Users have files like this one, so it is never made again. A new format gets a file of its own beside it. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StoredFormatsTest {
    /** By a bare loop when the file was made. It also pins the random streams, on which stored samples depend. */
    private static final double ESTIMATE = 10.738630111572101;

    @TempDir
    Path folder;

    @Test
    void aRunOfFormatOneThatWasKilledWithGapsAndLeasesGoesOn() throws IOException {
        try (InputStream stored = StoredFormatsTest.class.getResourceAsStream("/state/format-1.db")) {
            Files.copy(stored, folder.resolve("state.db"));
        }
        SavedRun saved = StateFolder.read(folder, "test");
        assertThat(saved.checkpoint().ranges())
                .map(range -> range.level() + ": " + range.first() + "-" + range.end())
                .containsExactly("0: 0-24", "0: 26-27", "1: 0-400", "2: 0-50");
        assertThat(saved.history().points()).isNotEmpty();

        MLMCRun run = Runs.gbm("seed: 7", "target: {samples: [3000, 400, 50]}", "pools: [{name: new, slots: 2}]");
        RunStatus status = LocalRun.start(run, Path.of(""), folder).await();

        Runs.assertCountedOnce(status, run, ESTIMATE);
        assertThat(status.levels().stream().flatMap(level -> level.pools().stream()))
                .filteredOn(pool -> pool.name().equals("new") && pool.samples() > 0)
                .map(PoolStatus::samples)
                .containsExactly(3000L - 25);
    }
}

package dev.mlmc.runtime.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlmc.api.manifest.Manifests;
import dev.mlmc.runtime.store.SavedRun;
import dev.mlmc.runtime.store.StateFolder;
import dev.mlmc.runtime.store.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;

/** The real store in a folder, with the means to leave its files as a process that is killed would. */
final class CrashingStore implements AutoCloseable {
    private final Path folder;
    private Store store;

    /** SQLite's file and its write-ahead log at one instant. */
    private static final class Image {
        final byte[] database;
        final byte[] log;

        Image(byte[] database, byte[] log) {
            this.database = database;
            this.log = log;
        }
    }

    CrashingStore(Path folder) {
        this.folder = folder;
        store = StateFolder.claim(folder, "first");
    }

    /** Another one after each crash. */
    Store current() {
        return store;
    }

    /** Stops in good order, and opens the folder again. */
    void restart() throws IOException {
        Optional<SavedRun> last = store.saved();
        store.close();
        reopen(last);
    }

    /** Dies between two saves, so that the log is not folded in. */
    void kill() throws IOException {
        dieAt(image(), store.saved());
    }

    /** Dies when a share, below 1, of what a save writes has reached the log. */
    void killDuring(Runnable save, double share) throws IOException {
        Optional<SavedRun> last = store.saved();
        Image before = image();
        save.run();
        byte[] log = image().log;
        int start = Arrays.mismatch(before.log, log);
        if (start < 0) {
            dieAt(before, last);
            return;
        }
        // A log that has been folded in is written again from its start.
        int end = log.length;
        while (end <= before.log.length && before.log[end - 1] == log[end - 1]) {
            end--;
        }
        int cut = start + (int) (share * (end - start));
        byte[] torn = Arrays.copyOf(before.log, Math.max(cut, before.log.length));
        System.arraycopy(log, 0, torn, 0, cut);
        dieAt(new Image(before.database, torn), last);
    }

    private Image image() throws IOException {
        return new Image(
                Files.readAllBytes(folder.resolve("state.db")), Files.readAllBytes(folder.resolve("state.db-wal")));
    }

    private void dieAt(Image image, Optional<SavedRun> last) throws IOException {
        store.close();
        Files.write(folder.resolve("state.db"), image.database);
        Files.write(folder.resolve("state.db-wal"), image.log);
        reopen(last);
    }

    /** A result that was acknowledged and then lost would only be computed again, which the estimate does not show. */
    private void reopen(Optional<SavedRun> last) {
        store = StateFolder.claim(folder, "first");
        assertThat(store.saved().map(CrashingStore::contents))
                .as("the last whole save")
                .isEqualTo(last.map(CrashingStore::contents));
    }

    /** The books and every finished range, to the bit. */
    static List<String> contents(SavedRun run) {
        List<String> lines = new ArrayList<>();
        lines.add(Manifests.toCompactJson(run.checkpoint().books()));
        for (var range : run.checkpoint().ranges()) {
            lines.add(range.level() + "/" + range.first() + " "
                    + Base64.getEncoder().encodeToString(range.summary().toBytes()));
        }
        return lines;
    }

    @Override
    public void close() {
        store.close();
    }
}

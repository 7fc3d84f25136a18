package dev.mlmc.runtime.store;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A folder of state, locked against other writers. One run keeps {@code state.db} in it; several runs have a subfolder
 * each. A run is found in either place, so a manifest may gain or lose documents.
 */
public final class StateFolder implements AutoCloseable {
    private static final String FILE = "state.db";

    private final Path folder;
    private final FolderLock lock;

    private StateFolder(Path folder) {
        this.folder = folder;
        this.lock = FolderLock.take(folder);
    }

    /** Makes the folder if need be. */
    public static StateFolder lock(Path folder) {
        return new StateFolder(folder);
    }

    /**
     * The store of a local run, to be closed before this folder.
     *
     * @param alone whether it is its manifest's only run
     */
    public Store open(String name, boolean alone) {
        Path own = subfolder(folder, name);
        boolean atTop = !Files.exists(own.resolve(FILE))
                && (alone
                        || peek(folder)
                                .filter(run -> run.identity().name().equals(name))
                                .isPresent());
        return atTop ? SqliteStore.open(folder.resolve(FILE), () -> {}) : openIn(own, null);
    }

    /** The store of a manifest's only run, which holds the folder's lock itself. */
    public static Store openAlone(Path folder, String name) {
        Path own = subfolder(folder, name);
        return openIn(Files.exists(own.resolve(FILE)) ? own : folder, null);
    }

    /** The store of a run on a cluster. What an earlier run of the same name left there is set aside. */
    public static Store claim(Path folder, String uid) {
        return openIn(folder, uid);
    }

    private static Store openIn(Path folder, @Nullable String uid) {
        FolderLock lock = FolderLock.take(folder);
        try {
            Path file = folder.resolve(FILE);
            if (uid != null
                    && peek(folder)
                            .filter(run -> !run.identity().uid().equals(uid))
                            .isPresent()) {
                setAside(file);
            }
            return SqliteStore.open(file, lock);
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    private static void setAside(Path file) {
        // Opening and closing folds the log in, so that one file holds everything.
        SqliteStore.open(file, () -> {}).close();
        try {
            Files.move(file, file.resolveSibling("former.db"), StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw new StoreException(
                    StoreException.Kind.UNWRITABLE, file + ": cannot be set aside: " + e.getMessage(), e);
        }
    }

    /** The run of that name, or else the folder's only run. It may still be running. */
    public static SavedRun read(Path folder, String name) {
        return peek(subfolder(folder, name)).or(() -> peek(folder)).orElseThrow(() -> missing(folder));
    }

    /** The kept samples of the run that {@link #read} finds. */
    public static SampleSource samples(Path folder, String name) {
        Path own = subfolder(folder, name).resolve(FILE);
        Path file = Files.exists(own) ? own : folder.resolve(FILE);
        return (level, reader) -> SampleRows.read(file, level, reader);
    }

    /** Every run in the folder, by name; never empty. */
    public static List<SavedRun> readAll(Path folder) {
        List<SavedRun> runs = new ArrayList<>();
        peek(folder).ifPresent(runs::add);
        try (DirectoryStream<Path> subfolders = Files.newDirectoryStream(folder)) {
            subfolders.forEach(subfolder -> peek(subfolder).ifPresent(runs::add));
        } catch (IOException e) {
            throw missing(folder);
        }
        if (runs.isEmpty()) {
            throw missing(folder);
        }
        runs.sort(Comparator.comparing(run -> run.identity().name()));
        return runs;
    }

    private static Optional<SavedRun> peek(Path folder) {
        Path file = folder.resolve(FILE);
        return Files.exists(file) ? SqliteStore.read(file) : Optional.empty();
    }

    /** A name that is not one of the folder's own files, and does not lead out of it. */
    private static Path subfolder(Path folder, String name) {
        boolean plain = name.matches("[a-z0-9][-a-z0-9.]*") && !name.equals("lock") && !name.contains(".db");
        return folder.resolve(plain ? name : "_" + URLEncoder.encode(name, StandardCharsets.UTF_8));
    }

    private static StoreException missing(Path folder) {
        return new StoreException(StoreException.Kind.MISSING, folder + ": holds no state of a run");
    }

    @Override
    public void close() {
        lock.close();
    }
}

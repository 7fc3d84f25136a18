package dev.mlmc.runtime.store;

import java.util.Optional;

/** Where one coordinator keeps one run. Its methods throw {@link StoreException}. */
public interface Store extends AutoCloseable {
    /** For a run that need not outlive its process. */
    Store NONE = new Store() {
        @Override
        public Optional<SavedRun> saved() {
            return Optional.empty();
        }

        @Override
        public void save(SavedRun run) {}

        @Override
        public boolean keeps() {
            return false;
        }

        @Override
        public void close() {}
    };

    /** Whether saving does anything, and so is worth preparing. */
    default boolean keeps() {
        return true;
    }

    /** What was there when the store was opened, or has been saved since. */
    Optional<SavedRun> saved();

    /** Replaces what is saved, wholly or not at all, and returns once it is on the disk. */
    void save(SavedRun run);

    /** Has the next {@link #save} add these samples. */
    default void keep(KeptSamples samples) {}

    @Override
    void close();
}

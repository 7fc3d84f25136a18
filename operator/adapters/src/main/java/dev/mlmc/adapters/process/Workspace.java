package dev.mlmc.adapters.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** A sampler's scratch space: the simulator's working folder, and beside it the files that are ours. */
public final class Workspace implements AutoCloseable {
    /** Any write moves a file's time away from this, however coarse the file system's clock. */
    private static final FileTime UNTOUCHED = FileTime.from(Instant.parse("2020-01-01T00:00:00Z"));

    private static final Scratch SCRATCH = new Scratch(Path.of(System.getProperty("java.io.tmpdir")));

    private final Path root;
    private final Map<String, String> files;
    private Path folder;
    private long renewals;

    Workspace(Map<String, String> files) throws IOException {
        this.root = SCRATCH.take();
        this.files = files;
        this.folder = root.resolve("work");
    }

    /** The simulator's working folder. */
    public Path folder() {
        return folder;
    }

    /** A file of ours, which the simulator does not see in its folder. */
    public Path own(String name) {
        return root.resolve(name);
    }

    /** Gives the folder a new name and nothing but the model's files. Those that are untouched are not written again. */
    public void renew() throws IOException {
        Path next = root.resolve("work-" + renewals++);
        Set<String> missing = new HashSet<>(files.keySet());
        if (!folder.toFile().renameTo(next.toFile())) {
            Files.createDirectories(next);
        } else if (!isEmpty(next)) {
            Folders.empty(
                    next,
                    (file, attributes) -> attributes.lastModifiedTime().equals(UNTOUCHED)
                            && missing.remove(next.relativize(file).toString()));
        }
        folder = next;
        for (String name : missing) {
            Files.setLastModifiedTime(write(name, Objects.requireNonNull(files.get(name))), UNTOUCHED);
        }
    }

    /** Takes half the system calls of a walk, which a quick command would notice. */
    private static boolean isEmpty(Path folder) {
        String[] names = folder.toFile().list();
        return names != null && names.length == 0;
    }

    /** Writes a file in the working folder. A script is made executable. */
    public Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        if (name.contains("/")) {
            Files.createDirectories(file.getParent());
        }
        Files.writeString(file, text);
        if (text.startsWith("#!") && !file.toFile().setExecutable(true)) {
            throw new IOException(file + " cannot be made executable");
        }
        return file;
    }

    @Override
    public void close() {
        try {
            Folders.empty(root, (file, attributes) -> false);
            Files.delete(root);
        } catch (IOException e) {
            // A leftover in the temporary folder is no reason to lose a result.
        }
        SCRATCH.release(root);
    }
}

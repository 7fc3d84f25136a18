package dev.mlmc.adapters.process;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A sampler's scratch space: the simulator's working folder, and beside it the files that are ours. */
public final class Workspace implements AutoCloseable {
    /** Any write moves a file's time away from this, however coarse the file system's clock. */
    private static final FileTime UNTOUCHED = FileTime.from(Instant.parse("2020-01-01T00:00:00Z"));

    private final Path root;
    private final Map<String, String> files;
    private Path folder;
    private long renewals;

    Workspace(Map<String, String> files) throws IOException {
        this.root = Files.createTempDirectory("mlmc-").toAbsolutePath();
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
        if (folder.toFile().renameTo(next.toFile())) {
            sweep(next, missing);
        } else {
            Files.createDirectories(next);
        }
        folder = next;
        for (String name : missing) {
            Files.setLastModifiedTime(write(name, Objects.requireNonNull(files.get(name))), UNTOUCHED);
        }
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

    /** Deletes all under {@code top} but the untouched files that {@code missing} names, which it takes from that set. */
    private static void sweep(Path top, Set<String> missing) throws IOException {
        Files.walkFileTree(top, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                if (!directory.equals(top)) {
                    directory.toFile().setWritable(true);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                if (!attributes.lastModifiedTime().equals(UNTOUCHED)
                        || !missing.remove(top.relativize(file).toString())) {
                    Files.deleteIfExists(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult postVisitDirectory(Path directory, @Nullable IOException failure) {
                if (!directory.equals(top)) {
                    directory.toFile().delete();
                }
                return FileVisitResult.CONTINUE;
            }
        });
    }

    @Override
    public void close() {
        try {
            sweep(root, new HashSet<>());
            Files.delete(root);
        } catch (IOException e) {
            // A leftover in the temporary folder is no reason to lose a result.
        }
    }
}

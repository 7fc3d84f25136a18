package dev.mlmc.pod.install;

import dev.mlmc.pod.gang.RemoteShell;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.nio.channels.Selector;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The init container: fills the {@link Installation} from our image. It is Java because the image has no shell. */
public final class Installer {
    private static final Set<String> UNUSED = Set.of("jmods", "include", "man", "docs", "ct.sym", "src.zip");

    /** Empty since glibc 2.34, so not always loaded, but JNI libraries still ask for them. */
    private static final List<String> STUBS = List.of("libpthread.so.0", "libdl.so.2", "librt.so.1");

    private Installer() {}

    public static void main(String[] args) {
        try {
            install(Path.of(Installation.IMAGE_JARS), Path.of(Installation.ROOT));
        } catch (IOException e) {
            System.err.println("cannot copy the worker into " + Installation.ROOT + ": " + e);
            System.exit(1);
        }
    }

    static void install(Path jars, Path root) throws IOException {
        Path runtime = Path.of(System.getProperty("java.home")).toRealPath();
        copyTree(runtime, root.resolve(Installation.RUNTIME));
        copyTree(jars, root.resolve(Installation.JARS));
        if (Files.exists(Installation.WORKER_CLASSES)) {
            copy(Installation.WORKER_CLASSES, root.resolve(Installation.CLASSES));
        }
        Path system = Files.createDirectories(root.resolve(Installation.SYSTEM));
        for (Path library : loadedLibraries()) {
            if (!library.startsWith(runtime)) {
                copyLibrary(library, system);
            }
            if (library.getFileName().toString().startsWith("ld-")) {
                copy(library, root.resolve(Installation.LOADER));
            }
        }
        writeRemoteShell(root);
    }

    private static Set<Path> loadedLibraries() throws IOException {
        // Load the native parts that a worker uses, so that what they depend on is listed.
        Selector.open().close();
        Objects.requireNonNull(InetAddress.getLoopbackAddress());
        Objects.requireNonNull(ManagementFactory.getOperatingSystemMXBean());
        try (Stream<String> mappings = Files.lines(Path.of("/proc/self/maps"))) {
            return mappings.filter(line -> line.matches(".* /.*\\.so[.0-9]*"))
                    .map(line -> Path.of(line.substring(line.indexOf('/'))))
                    .collect(Collectors.toSet());
        }
    }

    /** A library is mapped as {@code libz.so.1.3} and asked for as {@code libz.so.1}, so every name is copied. */
    private static void copyLibrary(Path library, Path system) throws IOException {
        try (Stream<Path> neighbours = Files.list(library.getParent())) {
            for (Path file : neighbours.filter(Files::isRegularFile).toList()) {
                if (Files.isSameFile(file, library)
                        || STUBS.contains(file.getFileName().toString())) {
                    copy(file, system.resolve(file.getFileName()));
                }
            }
        }
    }

    private static void copyTree(Path from, Path to) throws IOException {
        try (Stream<Path> tree = Files.walk(from, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                Path relative = from.relativize(file);
                if (!UNUSED.contains(relative.getName(0).toString())
                        && !UNUSED.contains(relative.getFileName().toString())) {
                    copy(file, to.resolve(relative));
                }
            }
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        Files.copy(from, to, StandardCopyOption.REPLACE_EXISTING);
        // A class archive knows its jar by size and time.
        Files.setLastModifiedTime(to, Files.getLastModifiedTime(from));
    }

    private static void writeRemoteShell(Path root) throws IOException {
        String java = Installation.javaInstalledAt(root.toString(), "-XX:TieredStopAtLevel=1").stream()
                .map(word -> "'" + word + "'")
                .collect(Collectors.joining(" "));
        Path script = root.resolve(Installation.REMOTE_SHELL);
        Files.writeString(script, "#!/bin/sh\nexec " + java + " " + RemoteShell.class.getName() + " \"$@\"\n");
        Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwxr-xr-x"));
    }
}

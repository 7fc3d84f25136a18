package dev.mlmc.runtime.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.sqlite.SQLiteJDBCLoader;
import org.sqlite.util.LibraryLoaderUtil;

/**
 * Finds SQLite's native library a place. Left alone, the driver unpacks it at every start, in a temporary folder that
 * may be read-only or mounted noexec.
 */
final class NativeLibrary {
    /** A folder that outlives the process, which the launcher names. */
    private static final String CACHE = "mlmc.cache";

    private static final String UNPACK_IN = "org.sqlite.tmpdir";

    private NativeLibrary() {}

    /** Only the first call counts. */
    static synchronized void place(Path fallback) {
        if (System.getProperty(UNPACK_IN) != null) {
            return;
        }
        String cache = System.getProperty(CACHE);
        Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
        boolean cached = cache != null && useCached(Path.of(cache));
        System.setProperty(UNPACK_IN, (cached || canRunFrom(temporary) ? temporary : fallback).toString());
    }

    static String folder() {
        return System.getProperty(UNPACK_IN);
    }

    private static boolean useCached(Path cache) {
        String name = String.join(
                "-",
                SQLiteJDBCLoader.getVersion(),
                System.getProperty("os.arch"),
                LibraryLoaderUtil.getNativeLibName());
        Path library = cache.resolve(name);
        try {
            if (!Files.exists(library)) {
                unpack(library);
            }
        } catch (IOException e) {
            return false;
        }
        if (!Files.isExecutable(library)) {
            return false;
        }
        System.setProperty("org.sqlite.lib.path", cache.toString());
        System.setProperty("org.sqlite.lib.name", name);
        return true;
    }

    private static void unpack(Path library) throws IOException {
        Path draft = Path.of(library + "." + ProcessHandle.current().pid());
        String resource = LibraryLoaderUtil.getNativeLibResourcePath() + "/" + LibraryLoaderUtil.getNativeLibName();
        try (InputStream in = SQLiteJDBCLoader.class.getResourceAsStream(resource)) {
            if (in != null) {
                Files.copy(in, draft, StandardCopyOption.REPLACE_EXISTING);
                if (draft.toFile().setExecutable(true, false)) {
                    Files.move(draft, library, StandardCopyOption.ATOMIC_MOVE);
                }
            }
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static boolean canRunFrom(Path folder) {
        try {
            Path probe = Files.createFile(
                    folder.resolve("mlmc-" + ProcessHandle.current().pid() + "-" + System.nanoTime()));
            try {
                return probe.toFile().setExecutable(true) && Files.isExecutable(probe);
            } finally {
                Files.delete(probe);
            }
        } catch (IOException e) {
            return false;
        }
    }
}

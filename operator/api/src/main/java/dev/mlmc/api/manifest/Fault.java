package dev.mlmc.api.manifest;

/** What is wrong with a manifest, and on which line (0 if none). {@link Manifests} adds the file's name. */
final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;

    Fault(int line, String message) {
        super(message);
        this.line = line;
    }

    Fault(Node where, String path, String message) {
        this(where.line(), path.isEmpty() ? message : path + ": " + message);
    }

    int line() {
        return line;
    }
}

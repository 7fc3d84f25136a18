package dev.mlmc.api.manifest;

/** What a manifest file may hold. Each is far above real use; beyond it the file is refused at once. */
final class Limits {
    static final int FILE_BYTES = 8 << 20;
    static final int DEPTH = 64;

    /** Counted with aliases expanded. */
    static final int VALUES = 1_000_000;

    static final int NUMBER_CHARACTERS = 400;

    /** What etcd stores by default. */
    static final int RESOURCE_BYTES = 3 << 19;

    private Limits() {}

    static void checkDepth(int depth, int line) {
        if (depth > DEPTH) {
            throw new Fault(line, "nested more than " + DEPTH + " deep");
        }
    }

    static void checkValues(long values, int line) {
        if (values > VALUES) {
            throw new Fault(line, "more than " + VALUES + " values, with aliases expanded");
        }
    }
}

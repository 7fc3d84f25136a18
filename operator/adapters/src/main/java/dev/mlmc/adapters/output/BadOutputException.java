package dev.mlmc.adapters.output;

/** A call's output is not what the manifest promises. The sample fails with this message. */
public final class BadOutputException extends Exception {
    private static final long serialVersionUID = 1L;

    public BadOutputException(String message) {
        super(message);
    }
}

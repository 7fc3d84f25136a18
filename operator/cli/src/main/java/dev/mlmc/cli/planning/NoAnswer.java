package dev.mlmc.cli.planning;

/** The manifest is sound, but there is nothing to print for it. The message is one line that says why. */
final class NoAnswer extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NoAnswer(String message) {
        super(message);
    }
}

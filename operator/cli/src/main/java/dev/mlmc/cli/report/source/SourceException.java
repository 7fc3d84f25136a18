package dev.mlmc.cli.report.source;

/** Results cannot be read, though nothing is wrong with the command. The message is one line for the user. */
public final class SourceException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SourceException(String message, Throwable cause) {
        super(message, cause);
    }
}

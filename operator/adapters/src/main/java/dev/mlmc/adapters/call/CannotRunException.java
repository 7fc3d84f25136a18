package dev.mlmc.adapters.call;

import java.io.IOException;

/** The simulator cannot run at all, which ends the run. The message is for the user. */
public final class CannotRunException extends IOException {
    private static final long serialVersionUID = 1L;

    public CannotRunException(String message) {
        super(message);
    }

    public CannotRunException(String message, Throwable cause) {
        super(message, cause);
    }
}

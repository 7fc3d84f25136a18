package dev.mlmc.adapters.call;

import dev.mlmc.adapters.output.Numbers;
import java.time.Duration;

/** Calls ended without an answer. */
public final class LostCallException extends Exception {
    private static final long serialVersionUID = 1L;

    private final boolean timedOut;

    private LostCallException(String message, boolean timedOut) {
        super(message);
        this.timedOut = timedOut;
    }

    /** The simulator died, perhaps through the machine's fault, so the same input is worth another attempt. */
    public static LostCallException crashed(String message) {
        return new LostCallException(message, false);
    }

    /** {@code detail} reads on from the message, and may be empty. */
    public static LostCallException timedOut(Duration limit, String detail) {
        return new LostCallException("timed out after " + Numbers.text(limit.toMillis() / 1000.0) + "s" + detail, true);
    }

    public boolean timedOut() {
        return timedOut;
    }
}

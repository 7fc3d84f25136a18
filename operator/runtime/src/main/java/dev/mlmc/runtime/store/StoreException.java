package dev.mlmc.runtime.store;

import org.jspecify.annotations.Nullable;

/** The state cannot be read or written. The message is one line that names the place and the cause. */
public final class StoreException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** What is wrong. */
    public enum Kind {
        IN_USE("StateInUse"),
        MISSING("StateMissing"),
        DAMAGED("StateDamaged"),
        TOO_NEW("StateTooNew"),
        DISK_FULL("DiskFull"),
        UNWRITABLE("StateUnwritable");

        private final String reason;

        Kind(String reason) {
            this.reason = reason;
        }
    }

    private final Kind kind;

    public StoreException(Kind kind, String message) {
        this(kind, message, null);
    }

    StoreException(Kind kind, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }

    /** The kind as a status names it. */
    public String reason() {
        return kind.reason;
    }

    /** Whether the same write may succeed later. */
    public boolean mayPass() {
        return kind == Kind.DISK_FULL || kind == Kind.UNWRITABLE;
    }
}

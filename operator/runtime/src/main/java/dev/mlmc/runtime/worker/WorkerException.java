package dev.mlmc.runtime.worker;

/** Why a worker cannot go on, in one line. */
public final class WorkerException extends Exception {
    private static final long serialVersionUID = 1L;

    WorkerException(String message) {
        super(message);
    }
}

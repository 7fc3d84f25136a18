package dev.mlmc.adapters.process;

import java.io.IOException;
import java.util.Objects;

/** Why the system did not start a program. Java gives the error's number only inside a message. */
record StartFailure(String cause) {
    private static final int ENOENT = 2;
    private static final int EACCES = 13;
    private static final int ETXTBSY = 26;

    static StartFailure of(IOException e) {
        return new StartFailure(
                String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage()));
    }

    /** A script just written is busy while another thread's child still holds its descriptor. */
    boolean isBusy() {
        return is(ETXTBSY);
    }

    /** The cause, and what usually mends it. */
    String explanation() {
        if (is(ENOENT)) {
            return cause + " (is the interpreter on its #! line installed, and are its line ends LF?)";
        }
        return is(EACCES)
                ? cause + " (a program must be executable, and a script in model.files must start with #!)"
                : cause;
    }

    /** Java 17 writes {@code error=2,} and Java 25 {@code error: 2 (}. */
    private boolean is(int errno) {
        return cause.contains("error=" + errno + ",") || cause.contains("error: " + errno + " (");
    }
}

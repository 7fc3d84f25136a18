package dev.mlmc.cli.output;

/** What the process returns. */
public final class ExitCode {
    public static final int SUCCEEDED = 0;
    public static final int FAILED = 1;
    public static final int BAD_INPUT = 2;

    private ExitCode() {}
}

package dev.mlmc.runtime.protocol;

import java.util.List;

/** The paths and limits that both sides rely on. */
public final class Protocol {
    public static final String RUN_PATH = "/v1/run";
    public static final String SYNC_PATH = "/v1/sync";
    public static final String RELAY_PATH = "/v1/relay";
    /** Marks a 503 as the coordinator's own. One from a proxy means that the coordinator is away. */
    public static final String WAITING_HEADER = "Mlmc-Waiting";
    /** The longest request that a coordinator reads. One result of the largest outputs allowed fits. */
    public static final int MAX_REQUEST_BYTES = 32 << 20;
    /** The most results in one request. */
    public static final int MAX_RESULTS = 256;
    /** The most failed samples that a result describes. */
    public static final int MAX_FAILURES = 3;
    /** The longest that a coordinator holds a request to which it has nothing new to say. */
    public static final int POLL_SECONDS = 5;
    /** How long a worker may be silent before its batches go to others. */
    public static final int LEASE_SECONDS = 30;

    /** A request takes no further result once it holds this much. */
    private static final int ENOUGH_BYTES = 1 << 20;

    private Protocol() {}

    /** The first results, as many as one request should carry. */
    public static List<Result> oneRequest(List<Result> results) {
        int count = 0;
        for (long bytes = 0; count < Math.min(results.size(), MAX_RESULTS) && bytes < ENOUGH_BYTES; count++) {
            SampleValues values = results.get(count).values();
            bytes += results.get(count).summary().toBytes().length;
            bytes += values == null ? 0 : (long) Double.BYTES * values.length();
        }
        return results.subList(0, count);
    }

    static void require(boolean condition, String rule) {
        if (!condition) {
            throw new IllegalArgumentException(rule);
        }
    }
}

package dev.mlmc.runtime.protocol;

import dev.mlmc.core.ledger.Batch;
import java.util.List;

/**
 * Acknowledges all of a request's results, which are on the disk by now unless they were refused.
 *
 * @param leases every batch that the worker should be running or have waiting; it drops all others
 * @param retired whether the worker should exit
 */
public record SyncReply(List<Batch> leases, boolean retired, List<Refusal> refused) {
    public SyncReply {
        leases = List.copyOf(leases);
        refused = List.copyOf(refused);
    }

    /** A result that was not counted. */
    public record Refusal(long batch, String why) {}
}

package dev.mlmc.core.ledger;

/**
 * How a relay shares a batch among a squad.
 *
 * @param lanes the groups of slots that the batch is meant to keep at work
 * @param piece the most samples that a worker gets at a time
 * @param patience that of each piece; see {@link Batch}
 */
public record Spread(int lanes, long piece, double patience) {

    /** All of a batch for one worker. */
    public static Spread none(Batch batch) {
        return new Spread(1, batch.count(), batch.patience());
    }
}

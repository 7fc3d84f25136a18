package dev.mlmc.core.ledger;

/**
 * Samples that were running when their worker crashed.
 *
 * @param batchLimit the most of them that a batch may now hold
 * @param crashes how often a batch of this one sample has crashed
 * @param isolated whether it now runs with nothing else on its worker, so that the blame is certain
 */
public record Suspect(int level, long first, long end, long batchLimit, int crashes, boolean isolated) {}

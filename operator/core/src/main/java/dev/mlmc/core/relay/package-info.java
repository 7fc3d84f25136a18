/** The coordinator tree: relays take large batches, hand out small pieces and merge what comes back. */
@NullMarked
package dev.mlmc.core.relay;

import org.jspecify.annotations.NullMarked;

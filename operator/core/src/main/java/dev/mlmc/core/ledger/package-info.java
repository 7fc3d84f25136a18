/** Which indices are finished, leased or still to do, so that each counts exactly once. */
@NullMarked
package dev.mlmc.core.ledger;

import org.jspecify.annotations.NullMarked;

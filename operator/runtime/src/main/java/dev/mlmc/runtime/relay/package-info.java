/** The process around a {@link dev.mlmc.core.relay.Relay}. */
@NullMarked
package dev.mlmc.runtime.relay;

import org.jspecify.annotations.NullMarked;

/** Starts simulators' processes in folders of their own, and ends them with all that they started. */
@NullMarked
package dev.mlmc.adapters.process;

import org.jspecify.annotations.NullMarked;

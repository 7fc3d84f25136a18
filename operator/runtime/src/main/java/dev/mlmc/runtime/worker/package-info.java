/** Runs batches on a worker's slots, in the coordinator's process or over the network. */
@NullMarked
package dev.mlmc.runtime.worker;

import org.jspecify.annotations.NullMarked;

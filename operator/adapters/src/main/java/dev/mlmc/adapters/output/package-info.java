/** Reads outputs as simulators really print them. What is doubtful is refused, never read in part. */
@NullMarked
package dev.mlmc.adapters.output;

import org.jspecify.annotations.NullMarked;

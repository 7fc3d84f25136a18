/** Draws the random inputs that a manifest declares. */
@NullMarked
package dev.mlmc.adapters.input;

import org.jspecify.annotations.NullMarked;

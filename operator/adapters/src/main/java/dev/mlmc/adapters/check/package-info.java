/** Tries a model on a few samples, to find what would waste a whole run. */
@NullMarked
package dev.mlmc.adapters.check;

import org.jspecify.annotations.NullMarked;

/** A run's state on disk. */
@NullMarked
package dev.mlmc.runtime.store;

import org.jspecify.annotations.NullMarked;

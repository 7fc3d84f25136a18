/** A whole run in one process. */
@NullMarked
package dev.mlmc.runtime.local;

import org.jspecify.annotations.NullMarked;

/** Regular grids, the threads that work on one, and the multigrid solver. */
@NullMarked
package dev.mlmc.models.grid;

import org.jspecify.annotations.NullMarked;

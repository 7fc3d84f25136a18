/** Poisson's equation on a random domain, embedded in a fixed grid. */
@NullMarked
package dev.mlmc.models.poisson;

import org.jspecify.annotations.NullMarked;

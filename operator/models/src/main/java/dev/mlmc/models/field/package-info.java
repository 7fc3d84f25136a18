/** Stationary Gaussian random fields on the vertices of the unit square or cube, coupled between levels. */
@NullMarked
package dev.mlmc.models.field;

import org.jspecify.annotations.NullMarked;

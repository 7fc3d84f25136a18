/** Steady flow through rock of lognormal permeability. */
@NullMarked
package dev.mlmc.models.darcy;

import org.jspecify.annotations.NullMarked;

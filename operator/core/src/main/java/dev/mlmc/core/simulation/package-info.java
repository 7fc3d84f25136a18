/** The engine driven in virtual time, on a cluster that behaves as the priors say. */
@NullMarked
package dev.mlmc.core.simulation;

import org.jspecify.annotations.NullMarked;

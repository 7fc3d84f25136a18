/** The simulator of a run. */
@NullMarked
package dev.mlmc.api.spec.model;

import org.jspecify.annotations.NullMarked;

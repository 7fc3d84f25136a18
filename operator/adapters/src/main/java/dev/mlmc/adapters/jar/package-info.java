/** Loads a user's Java model from its jar. */
@NullMarked
package dev.mlmc.adapters.jar;

import org.jspecify.annotations.NullMarked;

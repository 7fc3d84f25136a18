/** The random inputs of a run. */
@NullMarked
package dev.mlmc.api.spec.input;

import org.jspecify.annotations.NullMarked;

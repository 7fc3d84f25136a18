/** From each level's moments to an estimate, its error and its warnings. */
@NullMarked
package dev.mlmc.core.estimation;

import org.jspecify.annotations.NullMarked;

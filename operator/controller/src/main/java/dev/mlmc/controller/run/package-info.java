/** The reconciler of runs and its steps. */
@NullMarked
package dev.mlmc.controller.run;

import org.jspecify.annotations.NullMarked;

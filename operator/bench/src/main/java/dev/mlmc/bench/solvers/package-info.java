/** The built-in PDE models' speed and rates. */
@NullMarked
package dev.mlmc.bench.solvers;

import org.jspecify.annotations.NullMarked;

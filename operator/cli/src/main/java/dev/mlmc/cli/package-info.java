/** The entry point of mlmc. */
@NullMarked
package dev.mlmc.cli;

import org.jspecify.annotations.NullMarked;

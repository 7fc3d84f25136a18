/** Progress and results for people. */
@NullMarked
package dev.mlmc.cli.terminal;

import org.jspecify.annotations.NullMarked;

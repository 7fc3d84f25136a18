/** One class per command of mlmc. */
@NullMarked
package dev.mlmc.cli.command;

import org.jspecify.annotations.NullMarked;

/** How commands print results and report their outcome. */
@NullMarked
package dev.mlmc.cli.output;

import org.jspecify.annotations.NullMarked;

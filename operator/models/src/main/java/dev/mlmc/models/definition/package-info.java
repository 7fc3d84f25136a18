/** How a built-in model declares and reads its parameters. */
@NullMarked
package dev.mlmc.models.definition;

import org.jspecify.annotations.NullMarked;

/** How many samples each level gets, on which pool and how wide. */
@NullMarked
package dev.mlmc.core.allocation;

import org.jspecify.annotations.NullMarked;

/** Heat carried along a channel whose wall is heated unevenly. */
@NullMarked
package dev.mlmc.models.channel;

import org.jspecify.annotations.NullMarked;

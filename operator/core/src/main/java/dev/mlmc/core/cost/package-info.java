/** What samples cost and how often they are lost, measured where possible and extrapolated elsewhere. */
@NullMarked
package dev.mlmc.core.cost;

import org.jspecify.annotations.NullMarked;

/** Summaries of samples that merge in any grouping. */
@NullMarked
package dev.mlmc.core.statistics;

import org.jspecify.annotations.NullMarked;

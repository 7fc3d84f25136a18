/** What reports and exports are made from, and the form in which it outlives a run's pods. */
@NullMarked
package dev.mlmc.runtime.report;

import org.jspecify.annotations.NullMarked;

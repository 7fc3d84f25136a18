/** What the state of a run's pods means. */
@NullMarked
package dev.mlmc.controller.pods;

import org.jspecify.annotations.NullMarked;

/** Keeps one MLMCRun for each combination of a campaign. The run reconciler does the rest. */
@NullMarked
package dev.mlmc.controller.campaign;

import org.jspecify.annotations.NullMarked;

/** Finds a run or a campaign, in a state folder or on a cluster. */
@NullMarked
package dev.mlmc.cli.report.source;

import org.jspecify.annotations.NullMarked;

/** What the commands on a run's results share. */
@NullMarked
package dev.mlmc.cli.report;

import org.jspecify.annotations.NullMarked;

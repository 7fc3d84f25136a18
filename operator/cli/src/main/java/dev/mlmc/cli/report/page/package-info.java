/** The parts of a report page, and their HTML. */
@NullMarked
package dev.mlmc.cli.report.page;

import org.jspecify.annotations.NullMarked;

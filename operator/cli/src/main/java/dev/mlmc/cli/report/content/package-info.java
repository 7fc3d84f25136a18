/** What the report of a run or a campaign says. */
@NullMarked
package dev.mlmc.cli.report.content;

import org.jspecify.annotations.NullMarked;

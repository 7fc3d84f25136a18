/** Results as tables in CSV and JSON. */
@NullMarked
package dev.mlmc.cli.report.export;

import org.jspecify.annotations.NullMarked;

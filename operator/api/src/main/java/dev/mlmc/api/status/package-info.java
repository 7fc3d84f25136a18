/** What a run reports. What is unknown is null here and absent when written, never 0 or NaN. */
@NullMarked
package dev.mlmc.api.status;

import org.jspecify.annotations.NullMarked;

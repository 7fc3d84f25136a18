/** Which edits of a spec keep a run's samples right. */
@NullMarked
package dev.mlmc.api.change;

import org.jspecify.annotations.NullMarked;

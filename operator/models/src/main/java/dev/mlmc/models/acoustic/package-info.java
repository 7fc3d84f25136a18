/** Sound waves in a medium of lognormal density. */
@NullMarked
package dev.mlmc.models.acoustic;

import org.jspecify.annotations.NullMarked;

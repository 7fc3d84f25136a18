/** What a user asks of a run. Constructors fill in defaults, so only what is truly optional can be null. */
@NullMarked
package dev.mlmc.api.spec;

import org.jspecify.annotations.NullMarked;

/** A stand-in for a simulator, which acts out the priors of a manifest. */
@NullMarked
package dev.mlmc.models.synthetic;

import org.jspecify.annotations.NullMarked;

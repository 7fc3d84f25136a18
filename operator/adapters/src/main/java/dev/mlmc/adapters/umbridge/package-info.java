/** Calls a model over the UM-Bridge protocol 1.0, and starts its server if the manifest says how. */
@NullMarked
package dev.mlmc.adapters.umbridge;

import org.jspecify.annotations.NullMarked;

/** Turns a manifest's model into a running simulator. */
@NullMarked
package dev.mlmc.adapters;

import org.jspecify.annotations.NullMarked;

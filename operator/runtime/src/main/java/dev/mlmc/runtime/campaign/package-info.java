/** Campaigns on this machine. */
@NullMarked
package dev.mlmc.runtime.campaign;

import org.jspecify.annotations.NullMarked;

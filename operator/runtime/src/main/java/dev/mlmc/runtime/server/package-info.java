/** A coordinator's HTTP interface. */
@NullMarked
package dev.mlmc.runtime.server;

import org.jspecify.annotations.NullMarked;

/** The custom resources. */
@NullMarked
package dev.mlmc.api;

import org.jspecify.annotations.NullMarked;

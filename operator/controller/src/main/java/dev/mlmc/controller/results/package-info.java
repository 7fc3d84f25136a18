/** A run's results in ConfigMaps, which stay when its pods go. */
@NullMarked
package dev.mlmc.controller.results;

import org.jspecify.annotations.NullMarked;

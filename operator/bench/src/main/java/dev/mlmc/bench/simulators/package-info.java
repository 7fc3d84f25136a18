/** What it costs to reach a user's simulator, beside the same work without mlmc and beside GeoMop's mlmc. */
@NullMarked
package dev.mlmc.bench.simulators;

import org.jspecify.annotations.NullMarked;

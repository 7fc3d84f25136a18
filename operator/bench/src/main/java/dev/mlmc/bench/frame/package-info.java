/** What benchmarks share. They run in the root of the checkout. */
@NullMarked
package dev.mlmc.bench.frame;

import org.jspecify.annotations.NullMarked;

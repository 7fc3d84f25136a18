/** Time, work and accuracy on the gbm model's options. */
@NullMarked
package dev.mlmc.bench.options;

import org.jspecify.annotations.NullMarked;

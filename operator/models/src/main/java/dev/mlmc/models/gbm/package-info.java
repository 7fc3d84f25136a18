/** Options on geometric Brownian motion. Every loop runs across samples and is short, so that the JIT vectorises it. */
@NullMarked
package dev.mlmc.models.gbm;

import org.jspecify.annotations.NullMarked;

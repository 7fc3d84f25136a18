/** What a run and the operator cost on the test cluster. */
@NullMarked
package dev.mlmc.bench.cluster;

import org.jspecify.annotations.NullMarked;

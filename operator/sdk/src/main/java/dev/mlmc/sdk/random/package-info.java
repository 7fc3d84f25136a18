/** The random input of a sample, as a function of seed, level and index. Stored runs depend on every bit of it. */
@NullMarked
package dev.mlmc.sdk.random;

import org.jspecify.annotations.NullMarked;

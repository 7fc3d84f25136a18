/** How well one real coordinator, with its store and over HTTP, keeps many slots busy. */
@NullMarked
package dev.mlmc.bench.coordinator;

import org.jspecify.annotations.NullMarked;

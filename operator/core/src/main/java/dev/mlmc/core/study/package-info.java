/** The engine: a deterministic state machine with no threads, clock or I/O. */
@NullMarked
package dev.mlmc.core.study;

import org.jspecify.annotations.NullMarked;

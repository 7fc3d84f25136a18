/** Between the resource that users see and the engine's own types. */
@NullMarked
package dev.mlmc.runtime.mapping;

import org.jspecify.annotations.NullMarked;

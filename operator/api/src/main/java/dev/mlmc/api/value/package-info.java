/** Small value types that several parts of a spec share. */
@NullMarked
package dev.mlmc.api.value;

import org.jspecify.annotations.NullMarked;

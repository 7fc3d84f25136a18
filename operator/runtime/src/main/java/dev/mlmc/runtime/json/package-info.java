/** The JSON that is stored and sent. */
@NullMarked
package dev.mlmc.runtime.json;

import org.jspecify.annotations.NullMarked;

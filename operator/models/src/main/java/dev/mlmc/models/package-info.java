/** The built-in simulators, by name. */
@NullMarked
package dev.mlmc.models;

import org.jspecify.annotations.NullMarked;

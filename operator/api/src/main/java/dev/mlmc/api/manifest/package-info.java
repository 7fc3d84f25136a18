/** Reads and writes resources as YAML and JSON. */
@NullMarked
package dev.mlmc.api.manifest;

import org.jspecify.annotations.NullMarked;

/** The manifests that mlmc init writes. */
@NullMarked
package dev.mlmc.cli.starter;

import org.jspecify.annotations.NullMarked;

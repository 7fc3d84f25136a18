/** Brings the worker into an image that has no Java. */
@NullMarked
package dev.mlmc.controller.install;

import org.jspecify.annotations.NullMarked;

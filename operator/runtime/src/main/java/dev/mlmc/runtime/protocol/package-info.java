/** What workers and their coordinator say to each other. */
@NullMarked
package dev.mlmc.runtime.protocol;

import org.jspecify.annotations.NullMarked;

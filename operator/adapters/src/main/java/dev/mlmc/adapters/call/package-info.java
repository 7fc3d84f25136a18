/** What all simulators outside the JVM share: a sample as one or two calls, and what follows when a call is lost. */
@NullMarked
package dev.mlmc.adapters.call;

import org.jspecify.annotations.NullMarked;

/** Calls a Python function through a small bridge that is laid beside it, so that nothing has to be installed. */
@NullMarked
package dev.mlmc.adapters.python;

import org.jspecify.annotations.NullMarked;

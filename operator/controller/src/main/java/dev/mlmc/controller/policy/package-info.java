/** The operator's decisions, one policy a file, free of I/O. */
@NullMarked
package dev.mlmc.controller.policy;

import org.jspecify.annotations.NullMarked;

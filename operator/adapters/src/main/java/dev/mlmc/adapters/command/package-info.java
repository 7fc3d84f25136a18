/** Any program as a simulator: started for each call, kept alive, or called as a Dakota driver. */
@NullMarked
package dev.mlmc.adapters.command;

import org.jspecify.annotations.NullMarked;

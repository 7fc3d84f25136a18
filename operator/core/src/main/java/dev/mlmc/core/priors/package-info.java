/** What is known of a study before its work is done, given or measured, and the planner's problem that follows from it. */
@NullMarked
package dev.mlmc.core.priors;

import org.jspecify.annotations.NullMarked;

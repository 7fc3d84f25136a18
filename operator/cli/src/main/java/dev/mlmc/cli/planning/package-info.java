/** What mlmc plan and mlmc simulate share, and how they show their results. */
@NullMarked
package dev.mlmc.cli.planning;

import org.jspecify.annotations.NullMarked;

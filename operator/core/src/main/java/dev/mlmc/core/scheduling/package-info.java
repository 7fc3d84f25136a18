/** Which samples run where and when. */
@NullMarked
package dev.mlmc.core.scheduling;

import org.jspecify.annotations.NullMarked;

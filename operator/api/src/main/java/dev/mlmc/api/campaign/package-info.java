/** Which runs a campaign stands for, and what they add up to. A cluster and a local run share this. */
@NullMarked
package dev.mlmc.api.campaign;

import org.jspecify.annotations.NullMarked;

/** The coordinator as it runs in a pod: between the engine and the API server. */
@NullMarked
package dev.mlmc.controller.coordinator;

import org.jspecify.annotations.NullMarked;

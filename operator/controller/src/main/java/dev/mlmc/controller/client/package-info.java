/** The connection to the API server. */
@NullMarked
package dev.mlmc.controller.client;

import org.jspecify.annotations.NullMarked;

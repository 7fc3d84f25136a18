/** Logs, metrics and health of the processes that run in pods. */
@NullMarked
package dev.mlmc.controller.telemetry;

import org.jspecify.annotations.NullMarked;

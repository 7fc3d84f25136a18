/** Drives one study: its clock, its store and its workers' leases. */
@NullMarked
package dev.mlmc.runtime.coordinator;

import org.jspecify.annotations.NullMarked;

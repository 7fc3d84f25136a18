/** The operator's process. */
@NullMarked
package dev.mlmc.controller;

import org.jspecify.annotations.NullMarked;

/** What the chart tells the operator. */
@NullMarked
package dev.mlmc.controller.settings;

import org.jspecify.annotations.NullMarked;

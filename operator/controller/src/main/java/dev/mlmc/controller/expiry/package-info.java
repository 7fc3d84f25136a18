/** Deletes finished resources that ask for it. */
@NullMarked
package dev.mlmc.controller.expiry;

import org.jspecify.annotations.NullMarked;

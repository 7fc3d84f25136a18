/** Rules that a spec must meet, and how a broken rule is reported. */
@NullMarked
package dev.mlmc.api.validation;

import org.jspecify.annotations.NullMarked;

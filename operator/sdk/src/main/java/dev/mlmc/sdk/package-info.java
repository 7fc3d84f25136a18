/** What a simulator written in Java implements. The built-in models use nothing else. */
@NullMarked
package dev.mlmc.sdk;

import org.jspecify.annotations.NullMarked;

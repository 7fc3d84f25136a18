/** TLS between a coordinator and workers outside its cluster, which needs nothing but the secret that they share. */
@NullMarked
package dev.mlmc.runtime.tls;

import org.jspecify.annotations.NullMarked;

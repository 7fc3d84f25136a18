/** What a study is asked to do, free of manifests and Kubernetes. */
@NullMarked
package dev.mlmc.core.spec;

import org.jspecify.annotations.NullMarked;

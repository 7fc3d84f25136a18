/** The Kubernetes objects of a run, as pure functions of its spec and the operator's settings. */
@NullMarked
package dev.mlmc.controller.objects;

import org.jspecify.annotations.NullMarked;

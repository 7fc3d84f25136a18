/** The run that the image's build rehearses, so that pods start from classes that Java has already parsed. */
@NullMarked
package dev.mlmc.pod.rehearsal;

import org.jspecify.annotations.NullMarked;

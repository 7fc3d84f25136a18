/** Tells Airflow, once, that a run or a campaign has ended. */
@NullMarked
package dev.mlmc.airflow.completion;

import org.jspecify.annotations.NullMarked;

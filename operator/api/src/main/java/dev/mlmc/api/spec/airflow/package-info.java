/** The parts of a spec that concern Apache Airflow. */
@NullMarked
package dev.mlmc.api.spec.airflow;

import org.jspecify.annotations.NullMarked;

/** The operator's dealings with Airflow, on threads of their own, so that a slow Airflow holds up no run. */
@NullMarked
package dev.mlmc.controller.airflow;

import org.jspecify.annotations.NullMarked;

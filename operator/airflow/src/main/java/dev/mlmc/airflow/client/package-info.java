/** A typed client for the REST API of Airflow 3. */
@NullMarked
package dev.mlmc.airflow.client;

import org.jspecify.annotations.NullMarked;

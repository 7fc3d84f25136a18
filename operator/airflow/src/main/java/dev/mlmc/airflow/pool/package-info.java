/** Pools whose workers are DAG runs. */
@NullMarked
package dev.mlmc.airflow.pool;

import org.jspecify.annotations.NullMarked;

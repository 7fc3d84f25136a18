package dev.mlmc.api.spec.airflow;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.value.Defaults;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Size;

/** How a pool's workers are launched through Airflow. */
public record AirflowPool(
        @JsonPropertyDescription("The DAG of which each run is one worker.")
        @Default(AirflowPool.DEFAULT_DAG)
        @Size(max = 250)
        @Pattern(Airflow.DAG_ID)
        String dag) {
    static final String DEFAULT_DAG = "mlmc_worker";

    public AirflowPool {
        dag = Defaults.or(dag, DEFAULT_DAG);
    }
}

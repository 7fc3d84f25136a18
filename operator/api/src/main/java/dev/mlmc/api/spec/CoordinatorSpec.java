package dev.mlmc.api.spec;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.value.Defaults;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Size;
import io.fabric8.kubernetes.api.model.Affinity;
import io.fabric8.kubernetes.api.model.Quantity;
import io.fabric8.kubernetes.api.model.Toleration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Settings of the pod that plans a run and keeps its state. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record CoordinatorSpec(
        @JsonPropertyDescription("The size of the volume that holds the run's state. By default the chart's.") @Nullable
        Quantity storageSize,

        @JsonPropertyDescription("The volume's storage class. By default the chart's or the cluster's.")
        @Size(max = 253)
        @Nullable
        String storageClassName,

        @JsonPropertyDescription(
                "What the coordinator requests, such as {cpu: 1, memory: 512Mi}. By default the chart's.")
        @Size(max = 16)
        Map<String, Quantity> resources,

        @JsonPropertyDescription("Labels that the coordinator's node must have.") @Size(max = 64)
        Map<String, String> nodeSelector,

        @JsonPropertyDescription("The coordinator's tolerations.") @Size(max = 64)
        List<Toleration> tolerations,

        @JsonPropertyDescription("The coordinator's affinity.") @Nullable
        Affinity affinity,

        @JsonPropertyDescription("Labels for the pods of the coordinator and its relays.") @Size(max = 64)
        Map<String, String> labels,

        @JsonPropertyDescription("Annotations for those pods.") @Size(max = 64)
        Map<String, String> annotations,

        @JsonPropertyDescription("Lets workers outside the cluster join over TLS. An Airflow or Slurm pool implies it.")
        @JsonInclude(JsonInclude.Include.NON_DEFAULT)
        boolean expose,

        @JsonPropertyDescription(
                "The most workers that report to the coordinator itself. Beyond that, the operator adds relays, each of which serves this many. By default 1000.")
        @Min(1)
        @Nullable
        Integer fanOut) {

    public static final int DEFAULT_FAN_OUT = 1000;

    public static final CoordinatorSpec DEFAULT =
            new CoordinatorSpec(null, null, Map.of(), Map.of(), List.of(), null, Map.of(), Map.of(), false, null);

    public CoordinatorSpec {
        resources = Defaults.map(resources);
        nodeSelector = Defaults.map(nodeSelector);
        tolerations = Defaults.list(tolerations);
        labels = Defaults.map(labels);
        annotations = Defaults.map(annotations);
    }
}

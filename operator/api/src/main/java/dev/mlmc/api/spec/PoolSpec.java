package dev.mlmc.api.spec;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.spec.airflow.AirflowPool;
import dev.mlmc.api.spec.slurm.SlurmPool;
import dev.mlmc.api.validation.Checked;
import dev.mlmc.api.validation.Violations;
import dev.mlmc.api.value.Defaults;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import io.fabric8.kubernetes.api.model.Affinity;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.EnvFromSource;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.LocalObjectReference;
import io.fabric8.kubernetes.api.model.PodResourceClaim;
import io.fabric8.kubernetes.api.model.Quantity;
import io.fabric8.kubernetes.api.model.SecurityContext;
import io.fabric8.kubernetes.api.model.Toleration;
import io.fabric8.kubernetes.api.model.Volume;
import io.fabric8.kubernetes.api.model.VolumeMount;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Machines of one kind, counted in slots. Local runs ignore the pod settings. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
@ValidationRule(
        value = "!has(self.slotsPerSample) || self.slotsPerSample.all(n, n >= 1)",
        message = "must be at least 1 on each level",
        fieldPath = ".slotsPerSample")
@ValidationRule(
        value = "!has(self.maxSlotsPerSample) || self.maxSlotsPerSample.all(n, n >= 1)",
        message = "must be at least 1 on each level",
        fieldPath = ".maxSlotsPerSample")
@ValidationRule(
        value = "!has(self.queue) || !has(self.airflow)",
        message = "does not apply to an Airflow pool, which has no pods",
        fieldPath = ".queue")
@ValidationRule(
        value = "!has(self.slurm) || !has(self.airflow) && !has(self.queue)",
        message = "cannot be combined with airflow or queue",
        fieldPath = ".slurm")
public record PoolSpec(
        @JsonPropertyDescription("The pool's name.")
        @Required
        @Size(max = 32)
        @Pattern("^[a-z0-9]([-a-z0-9]*[a-z0-9])?$")
        String name,

        @JsonPropertyDescription("The most slots in use at once. By default 2 on a cluster, and one per core locally.")
        @Min(0)
        @Max(PoolSpec.MAX_SLOTS)
        @Nullable
        Integer slots,

        @JsonPropertyDescription(
                "What one slot requests, such as {cpu: 1, memory: 2Gi}. A pod requests this times its slots.")
        @Size(max = 16)
        Map<String, Quantity> slotResources,

        @JsonPropertyDescription(
                "The most that one slot may use, where that is more than it requests, such as {memory: 8Gi}.")
        @Size(max = 16)
        Map<String, Quantity> slotLimits,

        @JsonPropertyDescription("The slots that one sample takes, by level. The last entry repeats. By default 1.")
        @Size(max = RunSpec.MAX_LEVELS)
        List<Integer> slotsPerSample,

        @JsonPropertyDescription(
                "The most slots that a sample may be widened to, by level. The last entry repeats. By default slotsPerSample.")
        @Size(max = RunSpec.MAX_LEVELS)
        List<Integer> maxSlotsPerSample,

        @JsonPropertyDescription(
                "What one slot costs for an hour, in any currency. Give it for every pool or for none.")
        @Min(value = 0, inclusive = false)
        @Nullable
        Double price,

        @JsonPropertyDescription("The most slots in one pod. A wider sample runs as a gang of pods with a host file.")
        @Min(1)
        @Max(PoolSpec.MAX_SLOTS)
        @Nullable
        Integer slotsPerPod,

        @JsonPropertyDescription("Replaces model.image in this pool, as for a GPU build.")
        @Size(min = 1, max = 512)
        @Nullable
        String image,

        @JsonPropertyDescription("Environment variables for the simulator.") @Size(max = 128)
        List<EnvVar> env,

        @JsonPropertyDescription("ConfigMaps and Secrets whose keys become environment variables of the simulator.")
        @Size(max = 16)
        List<EnvFromSource> envFrom,

        @JsonPropertyDescription("Labels that the workers' nodes must have.") @Size(max = 64)
        Map<String, String> nodeSelector,

        @JsonPropertyDescription("The workers' tolerations.") @Size(max = 64)
        List<Toleration> tolerations,

        @JsonPropertyDescription("The workers' affinity.") @Nullable
        Affinity affinity,

        @JsonPropertyDescription("Volumes of the workers' pods.") @Size(max = 32)
        List<Volume> volumes,

        @JsonPropertyDescription("Where the simulator sees those volumes.") @Size(max = 32)
        List<VolumeMount> volumeMounts,

        @JsonPropertyDescription(
                "Folders of the image that the simulator writes in. Each worker gets a copy of its own.")
        @Size(max = 16)
        List<String> writableFolders,

        @JsonPropertyDescription("Further groups of the simulator's user, such as the one that owns a shared volume.")
        @Size(max = 32)
        List<Long> supplementalGroups,

        @JsonPropertyDescription(
                "Has Kubernetes give every file on the pool's volumes to this group, and make it writable by the group. That is not undone when the run ends.")
        @Min(0)
        @Nullable
        Long fsGroup,

        @JsonPropertyDescription(
                "Containers that run in each worker's pod before the simulator, as far as the chart allows them.")
        @Size(max = 8)
        List<Container> initContainers,

        @JsonPropertyDescription("Claims on devices, which each worker's pod makes and its simulator gets.")
        @Size(max = 8)
        List<PodResourceClaim> resourceClaims,

        @JsonPropertyDescription("Labels for the workers' pods.") @Size(max = 64)
        Map<String, String> labels,

        @JsonPropertyDescription("Annotations for the workers' pods.") @Size(max = 64)
        Map<String, String> annotations,

        @JsonPropertyDescription("Secrets for pulling the workers' images.") @Size(max = 16)
        List<LocalObjectReference> imagePullSecrets,

        @JsonPropertyDescription("The workers' service account, if the chart allows it.")
        @Size(min = 1, max = 253)
        @Nullable
        String serviceAccountName,

        @JsonPropertyDescription("The workers' priority class.") @Size(min = 1, max = 253) @Nullable
        String priorityClassName,

        @JsonPropertyDescription("The workers' runtime class, such as nvidia.") @Size(min = 1, max = 253) @Nullable
        String runtimeClassName,

        @JsonPropertyDescription("The security context of the simulator's container, as far as the chart allows it.")
        @Nullable
        SecurityContext securityContext,

        @JsonPropertyDescription("The Kueue LocalQueue that admits the workers' pods.")
        @Size(max = 63)
        @Pattern("^[a-z0-9]([-a-z0-9.]*[a-z0-9])?$")
        @Nullable
        String queue,

        @JsonPropertyDescription("Launches the workers as DAG runs in spec.airflow, in place of pods.") @Nullable
        AirflowPool airflow,

        @JsonPropertyDescription("Submits the workers as Slurm jobs, in place of pods or threads.") @Nullable
        SlurmPool slurm)
        implements Checked {
    /** The slots of a pool on a cluster that does not give its own. */
    public static final int DEFAULT_CLUSTER_SLOTS = 2;

    static final int MAX_SLOTS = 100_000_000;

    public PoolSpec {
        slotResources = Defaults.map(slotResources);
        slotsPerSample = Defaults.list(slotsPerSample);
        maxSlotsPerSample = Defaults.list(maxSlotsPerSample);
        env = Defaults.list(env);
        slotLimits = Defaults.map(slotLimits);
        envFrom = Defaults.list(envFrom);
        writableFolders = Defaults.list(writableFolders);
        supplementalGroups = Defaults.list(supplementalGroups);
        initContainers = Defaults.list(initContainers);
        resourceClaims = Defaults.list(resourceClaims);
        nodeSelector = Defaults.map(nodeSelector);
        tolerations = Defaults.list(tolerations);
        volumes = Defaults.list(volumes);
        volumeMounts = Defaults.list(volumeMounts);
        labels = Defaults.map(labels);
        annotations = Defaults.map(annotations);
        imagePullSecrets = Defaults.list(imagePullSecrets);
    }

    /** What starts a pool's workers. */
    public enum Kind {
        /** On a cluster. Elsewhere they are threads. */
        PODS,
        AIRFLOW,
        SLURM
    }

    public Kind kind() {
        if (slurm != null) {
            return Kind.SLURM;
        }
        return airflow != null ? Kind.AIRFLOW : Kind.PODS;
    }

    /** A pool with every default. */
    public static PoolSpec named(String name) {
        return new PoolSpec(
                name, null, Map.of(), Map.of(), List.of(), List.of(), null, null, null, List.of(), List.of(), Map.of(),
                List.of(), null, List.of(), List.of(), List.of(), List.of(), null, List.of(), List.of(), Map.of(),
                Map.of(), List.of(), null, null, null, null, null, null, null);
    }

    /** The same pool with another size, and other jobs or none. */
    public PoolSpec withSlots(@Nullable Integer count, @Nullable SlurmPool jobs) {
        return new PoolSpec(
                name,
                count,
                slotResources,
                slotLimits,
                slotsPerSample,
                maxSlotsPerSample,
                price,
                slotsPerPod,
                image,
                env,
                envFrom,
                nodeSelector,
                tolerations,
                affinity,
                volumes,
                volumeMounts,
                writableFolders,
                supplementalGroups,
                fsGroup,
                initContainers,
                resourceClaims,
                labels,
                annotations,
                imagePullSecrets,
                serviceAccountName,
                priorityClassName,
                runtimeClassName,
                securityContext,
                queue,
                airflow,
                jobs);
    }

    /** The pool's slots, where {@code fallback} is the number of cores or {@link #DEFAULT_CLUSTER_SLOTS}. */
    public int slotsOr(int fallback) {
        return slots == null ? fallback : slots;
    }

    /** The least slots that a sample of the level takes. */
    public int width(int level) {
        return entry(slotsPerSample, level, 1);
    }

    /** The most slots that a sample of the level may take. */
    public int maxWidth(int level) {
        return entry(maxSlotsPerSample, level, width(level));
    }

    private static int entry(List<Integer> byLevel, int level, int fallback) {
        return byLevel.isEmpty() ? fallback : byLevel.get(Math.min(level, byLevel.size() - 1));
    }

    @Override
    public void check(Violations violations) {
        violations.require(
                queue == null || airflow == null, "queue", "does not apply to an Airflow pool, which has no pods");
        violations.require(
                slurm == null || (airflow == null && queue == null),
                "slurm",
                "cannot be combined with airflow or queue");
        violations.require(
                slurm == null
                        || slurm.gpuType() == null
                        || slotResources.keySet().stream().anyMatch(name -> name.endsWith("gpu")),
                "slurm.gpuType",
                "needs GPUs in slotResources, such as nvidia.com/gpu: 1");
        violations.eachAtLeastOne("slotsPerSample", slotsPerSample);
        violations.eachAtLeastOne("maxSlotsPerSample", maxSlotsPerSample);
        for (int level = 0; level < Math.max(slotsPerSample.size(), maxSlotsPerSample.size()); level++) {
            if (maxWidth(level) < width(level)) {
                violations.add(
                        "maxSlotsPerSample",
                        "is " + maxWidth(level) + " on level " + level + ", less than slotsPerSample's "
                                + width(level));
            }
        }
        slotLimits.forEach((resource, limit) -> {
            Quantity request = slotResources.get(resource);
            violations.require(
                    request != null && request.compareTo(limit) <= 0,
                    "slotLimits." + resource,
                    "needs a request in slotResources that is no larger");
        });
        for (int i = 0; i < writableFolders.size(); i++) {
            String folder = writableFolders.get(i);
            violations.require(
                    folder.matches("(/(?!\\.\\.?(/|$))[^/]+)+")
                            && !folder.matches("/(proc|sys|dev|tmp|mlmc[^/]*)(/.*)?"),
                    "writableFolders[" + i + "]",
                    "must be the absolute path of a folder of the image, such as /opt/solver");
        }
        for (int i = 0; i < initContainers.size(); i++) {
            violations.require(
                    initContainers.get(i).getName() != null, "initContainers[" + i + "].name", "is required");
        }
        Set<String> volumeNames = new HashSet<>();
        for (Volume volume : volumes) {
            volumeNames.add(volume.getName());
        }
        for (int i = 0; i < volumeMounts.size(); i++) {
            violations.require(
                    volumeNames.contains(volumeMounts.get(i).getName()),
                    "volumeMounts[" + i + "].name",
                    "is not the name of one of the pool's volumes");
        }
        for (int i = 0; i < env.size(); i++) {
            violations.require(env.get(i).getName() != null, "env[" + i + "].name", "is required");
        }
    }
}

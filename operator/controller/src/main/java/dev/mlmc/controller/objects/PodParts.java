package dev.mlmc.controller.objects;

import dev.mlmc.controller.settings.Settings;
import dev.mlmc.kubernetes.names.ObjectNames;
import io.fabric8.kubernetes.api.model.Capabilities;
import io.fabric8.kubernetes.api.model.ContainerBuilder;
import io.fabric8.kubernetes.api.model.DownwardAPIVolumeFile;
import io.fabric8.kubernetes.api.model.DownwardAPIVolumeFileBuilder;
import io.fabric8.kubernetes.api.model.DownwardAPIVolumeSource;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.EnvVarBuilder;
import io.fabric8.kubernetes.api.model.LocalObjectReference;
import io.fabric8.kubernetes.api.model.PodBuilder;
import io.fabric8.kubernetes.api.model.PodSecurityContextBuilder;
import io.fabric8.kubernetes.api.model.PodSpecBuilder;
import io.fabric8.kubernetes.api.model.SeccompProfile;
import io.fabric8.kubernetes.api.model.SecurityContext;
import io.fabric8.kubernetes.api.model.Toleration;
import io.fabric8.kubernetes.api.model.Volume;
import io.fabric8.kubernetes.api.model.VolumeBuilder;
import io.fabric8.kubernetes.api.model.VolumeMount;
import io.fabric8.kubernetes.api.model.VolumeMountBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the pods of coordinators and workers share. By default they meet the restricted Pod Security level. */
record PodParts(Settings settings, ObjectNames names) {
    static final String SECRET_KEY = "secret";
    static final String SECRET_VARIABLE = "MLMC_SECRET";
    static final String SCRATCH = "mlmc-tmp";
    static final String INSTALLATION = "mlmc";

    /** Kubernetes would leave a pod on a lost node for five minutes. */
    private static final long LOST_NODE_SECONDS = 30;

    /** Keeps Karpenter and the Cluster Autoscaler from evicting a pod in order to empty its node. */
    static final Map<String, String> DO_NOT_MOVE =
            Map.of("karpenter.sh/do-not-disrupt", "true", "cluster-autoscaler.kubernetes.io/safe-to-evict", "false");

    /** With an {@code fsGroup}, Kubernetes rewrites the group and mode of every file on the pod's volumes. */
    PodSpecBuilder pod(List<Toleration> tolerations, @Nullable Long fsGroup) {
        PodSpecBuilder pod = new PodSpecBuilder()
                .withEnableServiceLinks(false)
                .withSecurityContext(new PodSecurityContextBuilder()
                        .withRunAsNonRoot(true)
                        .withRunAsUser(settings.runAsUser())
                        .withRunAsGroup(settings.runAsUser())
                        .withFsGroup(fsGroup)
                        .withFsGroupChangePolicy(fsGroup == null ? null : "OnRootMismatch")
                        .withSeccompProfile(new SeccompProfile(null, "RuntimeDefault"))
                        .build())
                .withImagePullSecrets(settings.image().pullSecrets().stream()
                        .map(LocalObjectReference::new)
                        .toList())
                .withVolumes(emptyDir(SCRATCH))
                .withTolerations(tolerations);
        for (String taint : List.of("node.kubernetes.io/not-ready", "node.kubernetes.io/unreachable")) {
            if (tolerations.stream().noneMatch(own -> taint.equals(own.getKey()))) {
                pod.addToTolerations(new Toleration("NoExecute", taint, "Exists", LOST_NODE_SECONDS, null));
            }
        }
        return pod;
    }

    /** A container in our own image. */
    ContainerBuilder container(String name) {
        return new ContainerBuilder()
                .withName(name)
                .withImage(settings.image().name())
                .withImagePullPolicy(settings.image().pullPolicy())
                .withTerminationMessagePolicy("FallbackToLogsOnError")
                .withVolumeMounts(mount(SCRATCH, "/tmp"))
                .withSecurityContext(securityContext(null));
    }

    /** The author's settings, with the restricted ones for all that they leave open. */
    static SecurityContext securityContext(@Nullable SecurityContext asked) {
        SecurityContext context =
                asked == null ? new SecurityContext() : asked.toBuilder().build();
        boolean privileged = Boolean.TRUE.equals(context.getPrivileged());
        if (context.getAllowPrivilegeEscalation() == null) {
            context.setAllowPrivilegeEscalation(privileged);
        }
        if (context.getReadOnlyRootFilesystem() == null) {
            context.setReadOnlyRootFilesystem(true);
        }
        if (context.getRunAsNonRoot() == null && Objects.equals(context.getRunAsUser(), 0L)) {
            context.setRunAsNonRoot(false);
        }
        List<String> added = context.getCapabilities() == null
                ? List.of()
                : context.getCapabilities().getAdd();
        context.setCapabilities(new Capabilities(added, List.of("ALL")));
        return context;
    }

    EnvVar secret(String variable) {
        return new EnvVarBuilder()
                .withName(variable)
                .withNewValueFrom()
                .withNewSecretKeyRef(SECRET_KEY, names.base(), false)
                .endValueFrom()
                .build();
    }

    static EnvVar variable(String name, Object value) {
        return new EnvVar(name, value.toString(), null);
    }

    static EnvVar podField(String name, String path) {
        return new EnvVarBuilder()
                .withName(name)
                .withNewValueFrom()
                .withNewFieldRef("v1", path)
                .endValueFrom()
                .build();
    }

    static Volume emptyDir(String name) {
        return new VolumeBuilder()
                .withName(name)
                .withNewEmptyDir()
                .endEmptyDir()
                .build();
    }

    /** Files that travel in the pod's own annotations, which spares the operator any right to read ConfigMaps. */
    static Volume filesInAnnotations(PodBuilder pod, String volume, String prefix, Map<String, String> files) {
        List<DownwardAPIVolumeFile> items = new ArrayList<>();
        files.forEach((path, text) -> {
            String annotation = prefix + items.size();
            pod.editMetadata().addToAnnotations(annotation, text).endMetadata();
            items.add(new DownwardAPIVolumeFileBuilder()
                    .withPath(path)
                    .withNewFieldRef("v1", "metadata.annotations['" + annotation + "']")
                    .build());
        });
        return new VolumeBuilder()
                .withName(volume)
                .withDownwardAPI(new DownwardAPIVolumeSource(0b101_101_101, items))
                .build();
    }

    static VolumeMount mount(String volume, String path, String subPath) {
        return mount(volume, path).toBuilder().withSubPath(subPath).build();
    }

    static VolumeMount mount(String volume, String path) {
        return new VolumeMountBuilder().withName(volume).withMountPath(path).build();
    }
}

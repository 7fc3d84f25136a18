package dev.mlmc.controller.objects;

import dev.mlmc.api.MLMCRun;
import dev.mlmc.api.spec.CoordinatorSpec;
import dev.mlmc.controller.settings.Settings;
import dev.mlmc.kubernetes.names.ObjectNames;
import dev.mlmc.pod.install.Installation;
import io.fabric8.kubernetes.api.model.ContainerBuilder;
import io.fabric8.kubernetes.api.model.ContainerPort;
import io.fabric8.kubernetes.api.model.HTTPGetActionBuilder;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.api.model.PodSpecBuilder;
import io.fabric8.kubernetes.api.model.ProbeBuilder;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.ServiceBuilder;
import io.fabric8.kubernetes.api.model.ServicePortBuilder;
import java.util.Map;
import java.util.TreeMap;

/** What a run's coordinator and its relays share. */
record ServerParts(Settings settings, MLMCRun run) {
    /** Workers retry until the server listens, so waiting for its readiness would only delay them. */
    static Service service(ObjectMeta metadata, Map<String, String> selector) {
        return new ServiceBuilder()
                .withMetadata(metadata)
                .withNewSpec()
                .withSelector(new TreeMap<>(selector))
                .withPublishNotReadyAddresses(true)
                .withPorts(new ServicePortBuilder()
                        .withName("http")
                        .withPort(CoordinatorObjects.PORT)
                        .build())
                .endSpec()
                .build();
    }

    /** A container that is named after the command that it runs. */
    ContainerBuilder container(String command) {
        CoordinatorSize size =
                CoordinatorSize.of(run.getSpec(), settings.coordinator().resources());
        return parts().container(command)
                .withCommand(
                        Installation.javaInOurImage("-Xmx" + size.heapMebibytes() + "m", "-XX:TieredStopAtLevel=1"))
                .addToCommand(Installation.MAIN_CLASS, command)
                .withEnv(parts().secret(PodParts.SECRET_VARIABLE))
                .withResources(size.resources())
                .withPorts(new ContainerPort(CoordinatorObjects.PORT, null, null, "http", null))
                // Half an hour, since one that waits for its state or its coordinator does not listen yet.
                .withStartupProbe(health().withInitialDelaySeconds(5)
                        .withFailureThreshold(180)
                        .build())
                .withLivenessProbe(health().withFailureThreshold(6).build());
    }

    PodSpecBuilder pod() {
        CoordinatorSpec own = run.getSpec().coordinator();
        Settings.Coordinator chart = settings.coordinator();
        return parts().pod(own.tolerations().isEmpty() ? chart.tolerations() : own.tolerations(), settings.runAsUser())
                .withAffinity(own.affinity())
                .withServiceAccountName(new ObjectNames(run).base())
                .withNodeSelector(
                        new TreeMap<>(own.nodeSelector().isEmpty() ? chart.nodeSelector() : own.nodeSelector()))
                .withPriorityClassName(chart.priorityClassName())
                .withTerminationGracePeriodSeconds(15L);
    }

    /** Adds the author's labels and annotations, which cannot replace ours. */
    ObjectMeta marked(ObjectMeta metadata) {
        CoordinatorSpec own = run.getSpec().coordinator();
        own.labels().forEach(metadata.getLabels()::putIfAbsent);
        own.annotations().forEach(metadata.getAnnotations()::putIfAbsent);
        new TreeMap<>(PodParts.DO_NOT_MOVE).forEach(metadata.getAnnotations()::putIfAbsent);
        return metadata;
    }

    private PodParts parts() {
        return new PodParts(settings, new ObjectNames(run));
    }

    private static ProbeBuilder health() {
        return new ProbeBuilder()
                .withTimeoutSeconds(10)
                .withHttpGet(new HTTPGetActionBuilder()
                        .withPath("/healthz")
                        .withNewPort(CoordinatorObjects.PORT)
                        .build());
    }
}

package dev.mlmc.controller.objects;

import io.fabric8.kubernetes.api.model.Pod;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Hands a worker's pods to Kueue, whose webhook gates them until their queue has the quota for all. */
public final class Kueue {
    public static final String QUEUE = "kueue.x-k8s.io/queue-name";

    private Kueue() {}

    static List<Pod> enqueue(List<Pod> pods, @Nullable String queue) {
        if (queue == null) {
            return pods;
        }
        // Pod names are used again, but a new gang must not join a group that Kueue is still winding up.
        String group = "mlmc-" + UUID.randomUUID();
        for (Pod pod : pods) {
            pod.getMetadata().getLabels().put(QUEUE, queue);
            if (pods.size() > 1) {
                pod.getMetadata().getLabels().put("kueue.x-k8s.io/pod-group-name", group);
                pod.getMetadata()
                        .getAnnotations()
                        .put("kueue.x-k8s.io/pod-group-total-count", String.valueOf(pods.size()));
                // Otherwise Kueue would keep a broken gang, and its quota, for a replacement that never comes.
                pod.getMetadata().getAnnotations().put("kueue.x-k8s.io/retriable-in-group", "false");
            }
        }
        return pods;
    }
}

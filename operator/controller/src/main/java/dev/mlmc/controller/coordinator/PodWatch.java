package dev.mlmc.controller.coordinator;

import dev.mlmc.controller.pods.Ending;
import dev.mlmc.controller.pods.Trouble;
import dev.mlmc.core.study.Event.Cause;
import dev.mlmc.runtime.coordinator.Coordinator;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.client.informers.ResourceEventHandler;

/** Tells the coordinator at once which workers are gone and why. Without this it would wait for their leases to end. */
record PodWatch(Coordinator coordinator) implements ResourceEventHandler<Pod> {
    @Override
    public void onAdd(Pod pod) {
        Ending.of(pod).ifPresent(ending -> lose(pod, ending));
    }

    @Override
    public void onUpdate(Pod before, Pod pod) {
        onAdd(pod);
    }

    @Override
    public void onDelete(Pod pod, boolean finalStateUnknown) {
        lose(pod, Ending.of(pod).orElse(new Ending(Cause.MACHINE, null, false)));
    }

    private void lose(Pod pod, Ending ending) {
        Trouble trouble = ending.trouble();
        String why = trouble == null ? "its pod is gone" : trouble.reason() + ": " + trouble.message();
        coordinator.workerLost(pod.getMetadata().getUid(), ending.cause(), why);
    }
}

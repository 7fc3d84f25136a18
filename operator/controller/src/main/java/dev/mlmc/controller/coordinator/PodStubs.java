package dev.mlmc.controller.coordinator;

import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.client.informers.cache.BasicItemStore;
import io.fabric8.kubernetes.client.informers.cache.Cache;

/** An informer's store that keeps only what identifies a pod, so that thousands fit in the coordinator's heap. */
final class PodStubs extends BasicItemStore<Pod> {
    PodStubs() {
        super(Cache::metaNamespaceKeyFunc);
    }

    @Override
    public Pod put(String key, Pod pod) {
        ObjectMeta identity = new ObjectMeta();
        identity.setNamespace(pod.getMetadata().getNamespace());
        identity.setName(pod.getMetadata().getName());
        identity.setUid(pod.getMetadata().getUid());
        identity.setResourceVersion(pod.getMetadata().getResourceVersion());
        Pod stub = new Pod();
        stub.setMetadata(identity);
        return super.put(key, stub);
    }
}

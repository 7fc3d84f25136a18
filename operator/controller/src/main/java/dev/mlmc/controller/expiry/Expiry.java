package dev.mlmc.controller.expiry;

import dev.mlmc.airflow.completion.Completion;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code ttlSecondsAfterFinished}, for runs and campaigns. */
public final class Expiry {
    private Expiry() {}

    /**
     * Deletes the resource if its time has come, unless it has been edited since it was read.
     *
     * @param completionTime null unless the resource has ended for its current spec
     * @return how long it has left, if it is to be deleted later
     */
    public static Optional<Duration> apply(
            KubernetesClient client,
            HasMetadata resource,
            @Nullable Integer ttlSeconds,
            @Nullable String completionTime,
            Instant now) {
        if (ttlSeconds == null || completionTime == null) {
            return Optional.empty();
        }
        Duration left = Duration.between(now, Instant.parse(completionTime).plusSeconds(ttlSeconds));
        if (left.compareTo(Duration.ZERO) > 0) {
            return Optional.of(left);
        }
        if (Completion.of(resource).filter(Completion::isOwed).isPresent()) {
            // The results must not go before Airflow has them.
            return Optional.of(Duration.ofSeconds(5));
        }
        client.resource(resource)
                .lockResourceVersion(resource.getMetadata().getResourceVersion())
                .delete();
        return Optional.empty();
    }
}

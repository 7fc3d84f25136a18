package dev.mlmc.runtime.coordinator;

import dev.mlmc.api.status.Phase;
import dev.mlmc.api.status.RunStatus;
import dev.mlmc.core.study.Snapshot;
import dev.mlmc.runtime.store.History;
import dev.mlmc.runtime.store.Identity;
import dev.mlmc.runtime.store.StoreException;
import java.time.Instant;

/** A run at one instant. */
public record View(Identity identity, RunStatus status, Snapshot snapshot, History history) {

    /** This view, saying that the run waits for its store. */
    View heldUpBy(StoreException failure) {
        RunStatus waiting = status.toBuilder()
                .phase(Phase.RUNNING)
                .reason(failure.reason())
                .message(failure.getMessage())
                .completionTime(null)
                .build()
                .withConditions(status.conditions(), Instant.now());
        return new View(identity, waiting, snapshot, history);
    }
}

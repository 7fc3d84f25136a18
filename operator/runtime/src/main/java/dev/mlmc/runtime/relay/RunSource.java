package dev.mlmc.runtime.relay;

import dev.mlmc.runtime.protocol.RunInfo;
import dev.mlmc.runtime.worker.CoordinatorClient;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Fetches the run for a relay's workers, one request at a time however many ask. Each gets an answer that was asked for
 * after its own question, since a worker that meets a new level needs the spec that has it.
 */
final class RunSource {
    private final CoordinatorClient client;
    private boolean asking;
    private @Nullable CompletableFuture<RunInfo> next;

    RunSource(CoordinatorClient client) {
        this.client = client;
    }

    synchronized CompletableFuture<RunInfo> get() {
        CompletableFuture<RunInfo> answer = next == null ? new CompletableFuture<>() : next;
        next = answer;
        if (!asking) {
            ask();
        }
        return answer;
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private synchronized void ask() {
        CompletableFuture<RunInfo> answer = next;
        next = null;
        asking = answer != null;
        if (answer != null) {
            client.run().whenComplete((run, failure) -> {
                if (failure == null) {
                    answer.complete(run);
                } else {
                    answer.completeExceptionally(failure);
                }
                ask();
            });
        }
    }
}

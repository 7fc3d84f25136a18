package dev.mlmc.core.study;

import dev.mlmc.core.ledger.Batch;
import dev.mlmc.core.ledger.Indices;
import dev.mlmc.core.ledger.Lease;
import dev.mlmc.core.ledger.LevelLedger;
import dev.mlmc.core.ledger.Range;
import dev.mlmc.core.ledger.SampleFailure;
import dev.mlmc.core.scheduling.Worker;
import dev.mlmc.core.statistics.Summariser;
import dev.mlmc.core.statistics.Summary;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Books what comes back from workers: results, and the batches of those that are gone. */
final class Intake {
    private final State state;
    private final Dispatcher dispatcher;

    Intake(State state, Dispatcher dispatcher) {
        this.state = state;
        this.dispatcher = dispatcher;
    }

    /** Returns the lease that the result ends, or null if it is refused. */
    @Nullable
    Lease accept(Event.Finished result) {
        Lease lease = state.leases.get(result.batch());
        if (lease == null || !lease.worker().equals(result.worker())) {
            dispatcher.decide(
                    new Decision.Refuse(result.worker(), result.batch(), "the batch is not leased to this worker"));
            return null;
        }
        if (!isPossible(result, lease.batch())) {
            dispatcher.decide(new Decision.Refuse(result.worker(), result.batch(), "its moments are impossible"));
            // A worker that reports nonsense is not given the batch again.
            dispatcher.retire(state.fleet.holder(lease));
            return null;
        }
        Summary summary = result.summary();
        if (summary.count() == 0) {
            release(lease, dispatcher.abandon(lease, false));
        } else if (lease.purpose() == Lease.Purpose.AUDIT) {
            state.close(lease);
            state.tallies.finished(lease, summary.count(), 0, result.seconds());
            if (summary.count() == lease.batch().count()) {
                state.audits.compare(lease, summary);
            }
        } else {
            count(lease, result);
        }
        return lease;
    }

    private boolean isPossible(Event.Finished result, Batch batch) {
        Summary summary = result.summary();
        return Summariser.matches(state.spec.outputs(), summary)
                && summary.isPossible()
                && summary.count() <= batch.count()
                && summary.difference().count()
                        == (batch.coupled() ? summary.fine().count() : 0)
                && result.seconds() >= 0
                && result.seconds() < Double.POSITIVE_INFINITY;
    }

    private void count(Lease lease, Event.Finished result) {
        Batch batch = lease.batch();
        Summary summary = result.summary();
        Lease twin = state.leases.twin(lease);
        if (twin != null) {
            dispatcher.cancel(twin);
        }
        state.close(lease);
        state.tallies.finished(lease, summary.count(), summary.fine().count(), result.seconds());
        LevelLedger ledger = state.ledger(batch.level());
        ledger.record(new Range(batch.level(), batch.first(), summary));
        ledger.release(new Indices(batch.first() + summary.count(), batch.end()));
        result.failures().forEach(state::note);
        if (state.spec.pools().size() > 1 && !state.spec.trustPriors()) {
            state.audits.offer(lease, summary);
        }
    }

    void lose(Worker worker, Event.Lost loss) {
        List<Lease> held = List.copyOf(worker.leases());
        for (Lease lease : held) {
            boolean orphaned = dispatcher.abandon(lease, loss.cause() != Event.Cause.LEFT);
            if (loss.cause() != Event.Cause.CRASH) {
                release(lease, orphaned);
            } else if (lease.purpose() == Lease.Purpose.AUDIT) {
                state.audits.compare(lease, null);
            } else if (orphaned) {
                blame(lease.batch(), held.size() == 1, loss.message());
            }
        }
        dispatcher.forget(worker);
    }

    private void release(Lease lease, boolean orphaned) {
        if (orphaned) {
            state.ledger(lease.batch().level()).release(lease.batch().indices());
        }
    }

    private void blame(Batch batch, boolean alone, String message) {
        LevelLedger ledger = state.ledger(batch.level());
        int attempts = state.spec.failurePolicy().maxAttempts();
        if (ledger.blame(batch.indices(), alone, attempts)) {
            ledger.record(new Range(
                    batch.level(),
                    batch.first(),
                    Summary.failed(state.spec.outputs().components(), 1)));
            state.note(new SampleFailure(
                    batch.level(), batch.first(), "it killed its worker on every attempt: " + message));
        }
    }
}

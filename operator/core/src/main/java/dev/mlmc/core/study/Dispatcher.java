package dev.mlmc.core.study;

import dev.mlmc.core.ledger.Batch;
import dev.mlmc.core.ledger.Indices;
import dev.mlmc.core.ledger.Lease;
import dev.mlmc.core.scheduling.Backlog;
import dev.mlmc.core.scheduling.Dispatch;
import dev.mlmc.core.scheduling.Partition;
import dev.mlmc.core.scheduling.Strategies;
import dev.mlmc.core.scheduling.Worker;
import dev.mlmc.core.scheduling.Workload;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Leases batches to workers and takes them back, and collects the decisions that say so. */
final class Dispatcher {
    /** A batch sized on a wrong timing would hold up its level, so it ends early at this multiple of its time. */
    private static final double PATIENCE_FACTOR = 3;

    private static final double PATIENCE_SECONDS = 0.1;

    private final State state;
    private final Map<String, Workload> workloads = new HashMap<>();
    private final Map<String, Dispatch> strategies = new HashMap<>();
    private final Map<Worker, Errand> errands = new HashMap<>();
    private List<Decision> decisions = new ArrayList<>();

    Dispatcher(State state) {
        this.state = state;
    }

    void decide(Decision decision) {
        decisions.add(decision);
    }

    List<Decision> drain() {
        List<Decision> made = decisions;
        decisions = new ArrayList<>();
        return made;
    }

    /** Forgets all work, and the strategies too, since the spec may now name others. */
    void reset() {
        workloads.clear();
        errands.clear();
        strategies.clear();
    }

    void load(String pool, Workload workload) {
        workloads.put(pool, workload);
    }

    Workload workload(String pool) {
        return workloads.getOrDefault(pool, Workload.NONE);
    }

    Dispatch strategy(String pool) {
        return strategies.computeIfAbsent(pool, name -> Strategies.dispatch(state.spec.scheduling()));
    }

    /** Gives each errand to a worker, which takes nothing else until it has room for it. Returns those left over. */
    List<Errand> host(List<Errand> wanted) {
        errands.clear();
        List<Errand> homeless = new ArrayList<>();
        for (Errand errand : wanted) {
            Crew crew = state.fleet.crew(errand.pool());
            crew.workers().stream()
                    .filter(worker -> worker.fits(errand.width()) && isOpen(worker) && !errands.containsKey(worker))
                    .max(Comparator.comparingInt(Worker::freeSlots))
                    .ifPresent(worker -> errands.put(worker, errand));
            if (errand.worthALaunch() && !crew.canRun(errand.width())) {
                homeless.add(errand);
            }
        }
        return homeless;
    }

    /** Returns whether the worker still has a free slot. */
    boolean serve(Worker worker) {
        Errand errand = errands.get(worker);
        if (errand != null && tryRun(errand, worker)) {
            errands.remove(worker);
        }
        String pool = worker.member().pool();
        while (worker.freeSlots() > 0 && isOpen(worker) && !errands.containsKey(worker)) {
            Dispatch.Placement placement = strategy(pool).next(worker, workload(pool));
            if (placement == null) {
                break;
            }
            place(worker, placement);
        }
        return worker.freeSlots() > 0;
    }

    void serve(String pool) {
        if (workload(pool).hasReady() || !errands.isEmpty()) {
            state.fleet.crew(pool).withRoom().forEach(this::serve);
        }
    }

    private void place(Worker worker, Dispatch.Placement placement) {
        Backlog backlog = placement.backlog();
        double timeLeft = state.spec.budget().seconds() - state.seconds;
        long count = Math.min(placement.count(), (long) Math.max(1, timeLeft / 2 / backlog.seconds()));
        if (timeLeft < backlog.seconds() * (1 - 1e-9)) {
            backlog.take(backlog.waiting());
            return;
        }
        int level = backlog.level();
        Indices indices = state.ledger(level).take(count);
        backlog.take(indices.count());
        Batch batch = new Batch(
                state.nextBatch++,
                level,
                indices.first(),
                indices.count(),
                level > state.range.base(),
                placement.offset(),
                backlog.width(),
                PATIENCE_SECONDS + PATIENCE_FACTOR * backlog.seconds() * (double) indices.count());
        assign(worker, batch, Lease.Purpose.SAMPLE, null);
    }

    /** Starts an errand if the worker has room for it now. */
    boolean tryRun(Errand errand, Worker worker) {
        if (!isOpen(worker)
                || !worker.fits(errand.width())
                || (errand.purpose() == Lease.Purpose.ISOLATED && !worker.isIdle())) {
            return false;
        }
        int offset = new Partition(worker.slots(), List.of(errand.width())).firstFree(worker.busy());
        if (offset >= 0) {
            Indices indices = errand.indices();
            Batch batch = new Batch(
                    state.nextBatch++,
                    errand.level(),
                    indices.first(),
                    indices.count(),
                    errand.coupled(),
                    offset,
                    errand.width());
            assign(worker, batch, errand.purpose(), errand.original());
        }
        return offset >= 0;
    }

    private static boolean isOpen(Worker worker) {
        return !worker.isClosing()
                && (worker.isIdle() || worker.leases().iterator().next().purpose() != Lease.Purpose.ISOLATED);
    }

    private void assign(Worker worker, Batch batch, Lease.Purpose purpose, @Nullable Long original) {
        state.open(new Lease(batch, worker.name(), worker.member().pool(), purpose, state.seconds, original));
        decide(new Decision.Assign(worker.name(), batch));
    }

    /** Ends a lease that gave nothing. Returns whether its indices are now with nobody. */
    boolean abandon(Lease lease, boolean lost) {
        boolean orphaned = lease.purpose() != Lease.Purpose.AUDIT && state.leases.twin(lease) == null;
        state.close(lease);
        state.tallies.wasted(lease, state.age(lease), lost);
        return orphaned;
    }

    void cancel(Lease lease) {
        if (abandon(lease, false)) {
            state.ledger(lease.batch().level()).release(lease.batch().indices());
        }
        decide(new Decision.Cancel(lease.worker(), lease.batch().id()));
    }

    void retire(Worker worker) {
        List.copyOf(worker.leases()).forEach(this::cancel);
        forget(worker);
        decide(new Decision.Retire(worker.name()));
    }

    void forget(Worker worker) {
        errands.remove(worker);
        state.fleet.remove(worker);
    }
}

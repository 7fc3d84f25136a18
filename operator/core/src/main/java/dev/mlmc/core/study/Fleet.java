package dev.mlmc.core.study;

import dev.mlmc.core.ledger.Lease;
import dev.mlmc.core.scheduling.Launch;
import dev.mlmc.core.scheduling.Worker;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The workers that have joined, by name and by pool. */
final class Fleet {
    private final Map<String, Worker> byName = new LinkedHashMap<>();
    private final Map<String, Crew> byPool = new LinkedHashMap<>();

    Crew crew(String pool) {
        return byPool.computeIfAbsent(pool, name -> new Crew());
    }

    @Nullable
    Worker get(String name) {
        return byName.get(name);
    }

    Collection<Worker> workers() {
        return Collections.unmodifiableCollection(byName.values());
    }

    /** The workers, with each one in a squad counted. */
    int headcount() {
        int count = 0;
        for (Worker worker : byName.values()) {
            count += worker.member().count();
        }
        return count;
    }

    /** The most workers that report to one place: the coordinator, or a relay as one squad. */
    int crowd() {
        int squad = 0;
        for (Worker worker : byName.values()) {
            squad = Math.max(squad, worker.member().count());
        }
        return Math.max(byName.size(), squad);
    }

    Set<String> names() {
        return Collections.unmodifiableSet(byName.keySet());
    }

    void add(Worker worker, double now) {
        byName.put(worker.name(), worker);
        crew(worker.member().pool()).add(worker, now);
    }

    void remove(Worker worker) {
        byName.remove(worker.name());
        crew(worker.member().pool()).remove(worker);
    }

    void start(Lease lease) {
        crew(lease.pool()).start(holder(lease), lease);
    }

    void stop(Lease lease, double now) {
        crew(lease.pool()).stop(holder(lease), lease, now);
    }

    Worker holder(Lease lease) {
        return Objects.requireNonNull(byName.get(lease.worker()));
    }

    /** Withdraws the launches of every other pool. */
    void awaitOnly(Predicate<String> pools, double now) {
        byPool.forEach((pool, crew) -> crew.await(pools.test(pool) ? crew.pending() : List.of(), now));
    }

    /** The workers wanted, joined or not, in a fixed order. */
    List<Launch> launches() {
        List<Launch> launches = new ArrayList<>();
        byPool.values().forEach(crew -> launches.addAll(crew.launches()));
        return launches;
    }
}

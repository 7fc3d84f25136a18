package dev.mlmc.core.ledger;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The batches in flight. A batch and its duplicate are twins: the first to finish counts. */
public final class Leases {
    private final Map<Long, Lease> byBatch = new LinkedHashMap<>();
    private final Map<Long, Lease> byOriginal = new HashMap<>();

    public void add(Lease lease) {
        byBatch.put(lease.batch().id(), lease);
        if (lease.original() != null) {
            byOriginal.put(lease.original(), lease);
        }
    }

    public void remove(Lease lease) {
        byBatch.remove(lease.batch().id());
        if (lease.original() != null) {
            byOriginal.remove(lease.original(), lease);
        }
    }

    public @Nullable Lease get(long batch) {
        return byBatch.get(batch);
    }

    public @Nullable Lease twin(Lease lease) {
        Lease copy = byOriginal.get(lease.batch().id());
        return copy != null || lease.original() == null ? copy : byBatch.get(lease.original());
    }

    /** In the order of assignment. */
    public Collection<Lease> all() {
        return Collections.unmodifiableCollection(byBatch.values());
    }

    public int size() {
        return byBatch.size();
    }
}

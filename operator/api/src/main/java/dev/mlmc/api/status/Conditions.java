package dev.mlmc.api.status;

import io.fabric8.kubernetes.api.model.Condition;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The conditions that Flux, Argo CD and {@code kubectl wait} read. Reconciling and Stalled are never both present. */
public final class Conditions {
    public static final String READY = "Ready";
    public static final String RECONCILING = "Reconciling";
    public static final String STALLED = "Stalled";

    private Conditions() {}

    /** The conditions of a phase. One whose status has not changed keeps its time from {@code previous}. */
    public static List<Condition> of(
            Phase phase,
            @Nullable String reason,
            @Nullable String message,
            @Nullable Long generation,
            List<Condition> previous,
            Instant now) {
        List<String> types = switch (phase) {
            case PENDING, RUNNING -> List.of(READY, RECONCILING);
            case FAILED -> List.of(READY, STALLED);
            case SUSPENDED, SUCCEEDED -> List.of(READY);
        };
        List<Condition> conditions = new ArrayList<>();
        for (String type : types) {
            String status = type.equals(READY) && phase != Phase.SUCCEEDED ? "False" : "True";
            String since = now.truncatedTo(ChronoUnit.SECONDS).toString();
            for (Condition old : previous) {
                if (type.equals(old.getType()) && status.equals(old.getStatus())) {
                    since = old.getLastTransitionTime();
                }
            }
            conditions.add(new Condition(
                    since,
                    message == null ? "" : message,
                    generation,
                    reason == null ? phase.label() : reason,
                    status,
                    type));
        }
        // What others have noted of this end, such as that Airflow has heard of it, holds until the work goes on.
        if (phase.finished()) {
            previous.stream()
                    .filter(old -> !List.of(READY, RECONCILING, STALLED).contains(old.getType()))
                    .forEach(conditions::add);
        }
        return conditions;
    }
}

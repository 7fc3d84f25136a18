package dev.mlmc.airflow.completion;

import dev.mlmc.airflow.client.AirflowClient;
import dev.mlmc.airflow.client.AirflowException;
import dev.mlmc.airflow.client.DagRun;
import dev.mlmc.api.MLMCCampaign;
import dev.mlmc.api.MLMCRun;
import dev.mlmc.api.manifest.Manifests;
import dev.mlmc.api.manifest.Trees;
import dev.mlmc.api.spec.airflow.Airflow;
import dev.mlmc.api.spec.airflow.OnCompletion;
import dev.mlmc.api.status.CampaignStatus;
import dev.mlmc.api.status.LevelStatus;
import dev.mlmc.api.status.Phase;
import dev.mlmc.api.status.RunStatus;
import io.fabric8.kubernetes.api.model.Condition;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An end that Airflow is to hear of. Its id follows from the resource and its result, so a restart or an edit that adds
 * no work repeats nothing, while a run that was extended is news again.
 *
 * @param conditions the resource's, as it was read
 */
public record Completion(
        Airflow airflow,
        OnCompletion action,
        String id,
        Map<String, Object> results,
        List<Condition> conditions,
        @Nullable Long generation) {
    public static final String CONDITION = "AirflowNotified";

    private static final int MAX_NAME = 150;
    private static final List<String> RESULTS =
            List.of("phase", "reason", "message", "completionTime", "estimates", "warnings", "spent", "runs");

    /** The Airflow that a run or a campaign names. */
    public static Optional<Airflow> airflowOf(HasMetadata resource) {
        return resource instanceof MLMCRun run
                ? Optional.ofNullable(run.getSpec()).map(spec -> spec.airflow())
                : Optional.ofNullable(((MLMCCampaign) resource).getSpec()).map(spec -> spec.airflow());
    }

    /** For a resource on a cluster. Empty unless it has ended for its present spec, and asks for Airflow to hear. */
    public static Optional<Completion> of(HasMetadata resource) {
        return of(resource, resource.getMetadata().getUid())
                .filter(completion -> Objects.equals(
                        completion.generation, resource.getMetadata().getGeneration()));
    }

    /** The {@code identity} tells two resources of one name apart. */
    static Optional<Completion> of(HasMetadata resource, String identity) {
        Airflow airflow = airflowOf(resource).orElse(null);
        OnCompletion action = airflow == null ? null : airflow.onCompletion();
        End end = End.of(resource);
        if (airflow == null
                || action == null
                || end == null
                || end.phase == null
                || !end.phase.finished()
                || (action.onlyIfSucceeded() && end.phase != Phase.SUCCEEDED)) {
            return Optional.empty();
        }
        String name = resource.getMetadata().getName();
        String essence =
                Manifests.toJson(Arrays.asList(identity, action.dag(), action.asset(), end.phase, end.essence));
        String id = "mlmc-" + name.substring(0, Math.min(MAX_NAME, name.length())) + "-"
                + UUID.nameUUIDFromBytes(essence.getBytes(StandardCharsets.UTF_8))
                        .toString()
                        .replace("-", "")
                        .substring(0, 16);
        Map<String, Object> results = new LinkedHashMap<>();
        results.put(AirflowClient.EVENT_ID, id);
        results.put("kind", resource.getKind());
        results.put("name", name);
        results.computeIfAbsent("namespace", key -> resource.getMetadata().getNamespace());
        Map<?, ?> status = (Map<?, ?>) Objects.requireNonNull(Trees.of(end.status));
        RESULTS.forEach(field -> results.computeIfAbsent(field, status::get));
        return Optional.of(new Completion(airflow, action, id, results, end.conditions, end.generation));
    }

    /** Whether the status does not yet say that Airflow has heard. */
    public boolean isOwed() {
        return conditions.stream()
                .noneMatch(condition -> CONDITION.equals(condition.getType())
                        && "True".equals(condition.getStatus())
                        && String.valueOf(condition.getMessage()).contains(id));
    }

    /** Tells Airflow, and returns the resource's conditions as they are then. */
    public List<Condition> deliver(AirflowClient client, Instant now) throws AirflowException, InterruptedException {
        String dag = action.dag();
        if (dag == null) {
            client.postAssetEvent(Objects.requireNonNull(action.asset()), results);
            return with("True", "AssetEventPosted", "Posted event " + id + " for asset " + action.asset() + ".", now);
        }
        boolean waits = client.trigger(dag, id, results).state() == DagRun.State.QUEUED && client.isPaused(dag);
        return with(
                "True",
                "DagTriggered",
                "Triggered run " + id + " of DAG " + dag + (waits ? ", which is paused." : "."),
                now);
    }

    /** The resource's conditions after a delivery that failed. */
    public List<Condition> delayedBy(AirflowException cause, Instant now) {
        return with("False", cause.reason(), String.valueOf(cause.getMessage()), now);
    }

    private List<Condition> with(String status, String reason, String message, Instant now) {
        String since = now.truncatedTo(ChronoUnit.SECONDS).toString();
        List<Condition> all = new ArrayList<>();
        for (Condition old : conditions) {
            if (!CONDITION.equals(old.getType())) {
                all.add(old);
            } else if (status.equals(old.getStatus())) {
                since = old.getLastTransitionTime();
            }
        }
        all.add(new Condition(since, message, generation, reason, status, CONDITION));
        return all;
    }

    /** What the two kinds of status have in common. The {@code essence} changes exactly when the result does. */
    private record End(
            Record status,
            @Nullable Phase phase,
            Object essence,
            List<Condition> conditions,
            @Nullable Long generation) {
        static @Nullable End of(HasMetadata resource) {
            if (resource instanceof MLMCRun run && run.getStatus() != null) {
                RunStatus status = run.getStatus();
                List<?> essence = Arrays.asList(
                        status.reason(),
                        status.levels().stream().map(LevelStatus::samples).toList());
                return new End(status, status.phase(), essence, status.conditions(), status.observedGeneration());
            }
            if (resource instanceof MLMCCampaign campaign && campaign.getStatus() != null) {
                CampaignStatus status = campaign.getStatus();
                List<?> essence = status.runs().stream()
                        .map(row -> Arrays.asList(row.name(), row.phase(), row.estimates()))
                        .toList();
                return new End(status, status.phase(), essence, status.conditions(), status.observedGeneration());
            }
            return null;
        }
    }
}

package dev.mlmc.airflow.completion;

import dev.mlmc.airflow.client.AirflowClient;
import dev.mlmc.airflow.client.AirflowException;
import dev.mlmc.airflow.client.Credentials;
import dev.mlmc.airflow.client.Retry;
import dev.mlmc.api.MLMCCampaign;
import dev.mlmc.api.MLMCRun;
import dev.mlmc.api.status.CampaignRun;
import dev.mlmc.api.status.CampaignStatus;
import dev.mlmc.api.validation.BadInputException;
import io.fabric8.kubernetes.api.model.Condition;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Completions of {@code mlmc run}. A local run has no UID, so it is known by when it started, which its state keeps. */
public final class LocalCompletions {
    private static final String PREFIX = "MLMC_AIRFLOW_";

    /** Up to half a minute of pauses, which outlasts a restart of Airflow. */
    private static final Retry RETRY = new Retry(7, Duration.ofMillis(500));

    private final List<MLMCRun> runs;
    private final @Nullable Credentials credentials;
    private final Consumer<String> log;

    /**
     * @param resources the file's own
     * @param runs all that are run, a campaign's too
     * @throws BadInputException if credentials will be needed and are missing, so that no work is done first
     */
    public LocalCompletions(
            List<? extends HasMetadata> resources,
            List<MLMCRun> runs,
            Map<String, String> environment,
            Consumer<String> log) {
        this.runs = runs;
        this.log = log;
        List<HasMetadata> all = new ArrayList<>(resources);
        all.addAll(runs);
        boolean needed = false;
        for (HasMetadata resource : all) {
            needed |= asksToBeHeard(resource);
        }
        credentials = !needed
                ? null
                : Credentials.from(key -> environment.get(PREFIX + key.toUpperCase(Locale.ROOT)))
                        .orElseThrow(() -> new BadInputException("spec.airflow.onCompletion: needs " + PREFIX
                                + "USERNAME and " + PREFIX + "PASSWORD, or " + PREFIX + "TOKEN, in the environment"));
    }

    private static boolean asksToBeHeard(HasMetadata resource) {
        return Completion.airflowOf(resource)
                .filter(airflow -> airflow.onCompletion() != null)
                .isPresent();
    }

    /** Tells Airflow if the resource has ended and asks for that, and notes the outcome in its conditions. */
    public void deliver(HasMetadata resource) {
        if (credentials == null) {
            return;
        }
        Completion completion = Completion.of(resource, identity(resource)).orElse(null);
        if (completion == null) {
            return;
        }
        List<Condition> conditions;
        String outlook = "";
        try {
            conditions = completion.deliver(
                    new AirflowClient(completion.airflow().url(), () -> credentials, RETRY), Instant.now());
        } catch (AirflowException e) {
            conditions = completion.delayedBy(e, Instant.now());
            outlook = "; Airflow has not heard of the result, and with --state the same command tries again";
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return;
        }
        log.accept(resource.getMetadata().getName() + ": "
                + conditions.get(conditions.size() - 1).getMessage() + outlook);
        if (resource instanceof MLMCRun run) {
            run.setStatus(run.getStatus().toBuilder().conditions(conditions).build());
        } else if (resource instanceof MLMCCampaign campaign) {
            CampaignStatus status = campaign.getStatus();
            campaign.setStatus(new CampaignStatus(
                    status.observedGeneration(),
                    status.phase(),
                    status.reason(),
                    status.message(),
                    status.progress(),
                    status.completionTime(),
                    status.runs(),
                    conditions));
        }
    }

    private String identity(HasMetadata resource) {
        List<String> names = resource instanceof MLMCCampaign campaign
                ? campaign.getStatus().runs().stream().map(CampaignRun::name).toList()
                : List.of(resource.getMetadata().getName());
        return runs.stream()
                .filter(run -> names.contains(run.getMetadata().getName()) && run.getStatus() != null)
                .map(run -> run.getStatus().startTime())
                .collect(Collectors.joining(" "));
    }
}

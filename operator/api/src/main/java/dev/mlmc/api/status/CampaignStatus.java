package dev.mlmc.api.status;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.value.Defaults;
import io.fabric8.kubernetes.api.model.Condition;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The comparison of a campaign's runs. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record CampaignStatus(
        @JsonPropertyDescription(
                "The generation of the spec that this status describes; -1 until the operator has seen the campaign.")
        @Nullable
        Long observedGeneration,

        @JsonPropertyDescription("Running until every run has ended; then Succeeded if all have, and otherwise Failed.")
        @Nullable
        Phase phase,

        @JsonPropertyDescription(
                "Why, as a fixed name: RunsInProgress, RunsHeldUp, RunsSuspended, AllRunsSucceeded, RunsFailed or InvalidSpec.")
        @Nullable
        String reason,

        @JsonPropertyDescription("Why, in words.") @Nullable String message,

        @JsonPropertyDescription("Runs that have ended, out of all, such as 4/6.") @Nullable
        String progress,

        @JsonPropertyDescription("When the last run ended.") @Nullable
        String completionTime,

        @JsonPropertyDescription("One row per combination, in the order of the matrix.")
        List<CampaignRun> runs,

        @JsonPropertyDescription("Ready, Reconciling and Stalled, as Flux and Argo CD read them.")
        List<Condition> conditions) {
    public CampaignStatus {
        runs = Defaults.list(runs);
        conditions = Defaults.list(conditions);
    }

    /** This status for a generation, with the conditions of its phase. Times that still hold are those of {@code previous}. */
    public CampaignStatus observed(@Nullable Long generation, @Nullable CampaignStatus previous, Instant now) {
        Phase current = Defaults.or(phase, Phase.PENDING);
        String before = previous == null ? null : previous.completionTime();
        String ended = current.finished()
                ? Defaults.or(before, now.truncatedTo(ChronoUnit.SECONDS).toString())
                : null;
        return new CampaignStatus(
                generation,
                phase,
                reason,
                message,
                progress,
                ended,
                runs,
                Conditions.of(
                        current,
                        reason,
                        message,
                        generation,
                        previous == null ? List.of() : previous.conditions(),
                        now));
    }
}

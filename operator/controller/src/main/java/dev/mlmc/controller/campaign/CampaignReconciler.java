package dev.mlmc.controller.campaign;

import dev.mlmc.api.MLMCCampaign;
import dev.mlmc.api.MLMCRun;
import dev.mlmc.api.status.CampaignStatus;
import dev.mlmc.api.status.Phase;
import dev.mlmc.api.validation.BadInputException;
import dev.mlmc.controller.airflow.AirflowAgent;
import dev.mlmc.controller.expiry.Expiry;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.dsl.base.PatchContext;
import io.fabric8.kubernetes.client.dsl.base.PatchType;
import io.javaoperatorsdk.operator.api.config.informer.InformerEventSourceConfiguration;
import io.javaoperatorsdk.operator.api.reconciler.Context;
import io.javaoperatorsdk.operator.api.reconciler.EventSourceContext;
import io.javaoperatorsdk.operator.api.reconciler.Reconciler;
import io.javaoperatorsdk.operator.api.reconciler.UpdateControl;
import io.javaoperatorsdk.operator.processing.event.rate.RateLimited;
import io.javaoperatorsdk.operator.processing.event.source.EventSource;
import io.javaoperatorsdk.operator.processing.event.source.informer.InformerEventSource;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Rolls a campaign out and reports the comparison. It owns its runs, so deletion needs no finalizer. */
@RateLimited(maxReconciliations = 1, within = 1, unit = TimeUnit.SECONDS)
public final class CampaignReconciler implements Reconciler<MLMCCampaign> {
    private static final Duration AFTER_REFUSAL = Duration.ofSeconds(15);

    private final AirflowAgent airflow;

    public CampaignReconciler(AirflowAgent airflow) {
        this.airflow = airflow;
    }

    @Override
    public List<EventSource<?, MLMCCampaign>> prepareEventSources(EventSourceContext<MLMCCampaign> context) {
        return List.of(new InformerEventSource<>(
                InformerEventSourceConfiguration.from(MLMCRun.class, MLMCCampaign.class)
                        .withNamespacesInheritedFromController()
                        .withLabelSelector(OwnedRuns.CAMPAIGN)
                        .build(),
                context));
    }

    @Override
    public UpdateControl<MLMCCampaign> reconcile(MLMCCampaign campaign, Context<MLMCCampaign> context) {
        UpdateControl<MLMCCampaign> control = UpdateControl.noUpdate();
        if (campaign.isMarkedForDeletion()) {
            return control;
        }
        airflow.attend(campaign, context, (reason, message) -> {});
        KubernetesClient client = context.getClient();
        Instant now = Instant.now();
        try {
            if (campaign.getSpec() == null) {
                throw new BadInputException("spec: cannot be read; mlmc validate says why");
            }
            Rollout rollout =
                    new Rollout(new OwnedRuns(client, campaign), context.getSecondaryResources(MLMCRun.class));
            MLMCCampaign written = write(client, campaign, rollout.apply(), now);
            Optional<Duration> again = rollout.refused()
                    ? Optional.of(AFTER_REFUSAL)
                    : Expiry.apply(
                            client,
                            written,
                            campaign.getSpec().ttlSecondsAfterFinished(),
                            written.getStatus().completionTime(),
                            now);
            return again.map(control::rescheduleAfter).orElse(control);
        } catch (BadInputException e) {
            // The runs are left as they are: a slip in an edit must cost no work.
            CampaignStatus old = campaign.getStatus();
            write(
                    client,
                    campaign,
                    new CampaignStatus(
                            null,
                            Phase.FAILED,
                            "InvalidSpec",
                            e.getMessage(),
                            null,
                            null,
                            old == null ? List.of() : old.runs(),
                            List.of()),
                    now);
            return control;
        }
    }

    private static MLMCCampaign write(
            KubernetesClient client, MLMCCampaign campaign, CampaignStatus status, Instant now) {
        CampaignStatus next = status.observed(campaign.getMetadata().getGeneration(), campaign.getStatus(), now);
        if (next.equals(campaign.getStatus())) {
            return campaign;
        }
        String patch = client.getKubernetesSerialization()
                .asJson(List.of(
                        OwnedRuns.set(
                                "/metadata/resourceVersion",
                                campaign.getMetadata().getResourceVersion()),
                        OwnedRuns.set("/status", next)));
        return client.resource(campaign).subresource("status").patch(PatchContext.of(PatchType.JSON), patch);
    }
}

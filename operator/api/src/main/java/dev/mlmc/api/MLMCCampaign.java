package dev.mlmc.api;

import dev.mlmc.api.spec.CampaignSpec;
import dev.mlmc.api.status.CampaignStatus;
import io.fabric8.kubernetes.api.model.Namespaced;
import io.fabric8.kubernetes.client.CustomResource;
import io.fabric8.kubernetes.model.annotation.Group;
import io.fabric8.kubernetes.model.annotation.Plural;
import io.fabric8.kubernetes.model.annotation.Version;

/** A family of runs. Its status is null until something has written one. */
@Group(MLMCRun.GROUP)
@Version(MLMCRun.VERSION)
@Plural("mlmccampaigns")
public class MLMCCampaign extends CustomResource<CampaignSpec, CampaignStatus> implements Namespaced {
    public static final String KIND = "MLMCCampaign";

    private static final long serialVersionUID = 1L;
}
